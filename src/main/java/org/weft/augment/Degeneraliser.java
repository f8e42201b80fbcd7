package org.weft.augment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Cell;
import org.weft.logic.Condition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Syntax;
import org.weft.logic.Type;

/** Turns generalised acceptance into one Büchi condition on configurations, by reset bits. */
public final class Degeneraliser {
  private final Product product;

  private Degeneraliser(BuchiSystem system) {
    product = new Product(system);
  }

  /**
   * A system with the same accepting executions, but for its new variables, and at most one
   * condition: a Büchi condition, for no single position, and without primes.
   *
   * @throws UnsupportedPropertyException for a stream with a condition at each position
   */
  public static BuchiSystem degeneralise(BuchiSystem system) {
    List<Condition> conditions = system.conditions();
    if (conditions.isEmpty() || (conditions.size() == 1 && isPlain(conditions.get(0)))) {
      return system;
    }
    return new Degeneraliser(system).build(conditions);
  }

  private static boolean isPlain(Condition condition) {
    return condition.isBuchi() && condition.each() == null && !Syntax.isPrimed(condition.grant());
  }

  private BuchiSystem build(List<Condition> conditions) {
    Binder at = Binder.position("i");
    List<Formula> global = new ArrayList<>();
    List<Formula> local = new ArrayList<>();
    for (Condition condition : conditions) {
      Binder each = condition.each();
      if (each == null) {
        global.add(grant(condition));
      } else if (product.base().kind() == Kind.ARRAY) {
        local.add(Syntax.rename(grant(condition), Map.of(each, at)));
      } else {
        throw new UnsupportedPropertyException(
            "the paper's reset bits cannot follow fairness, or a property, at each position of a stream");
      }
    }
    Formula accepting = Formulas.and(collect(at, local), collect(null, global));
    product.require(new Condition("reset", null, Formula.TRUE, accepting));
    return product.build(false);
  }

  /** A Streett pair is met by its grants, or by a bit that once set forbids requests forever. */
  private Formula grant(Condition condition) {
    if (condition.isBuchi()) {
      return condition.grant();
    }
    Binder each = condition.each();
    Cell quiet = clearedBit("quiet", each);
    Formula staysQuiet =
        Formulas.and(Product.isSet(quiet.next()), Formulas.not(condition.request()));
    product.atEveryStep(each, Formulas.implies(Product.isSet(quiet), staysQuiet));
    return Formulas.or(Product.isSet(quiet), condition.grant());
  }

  /**
   * Collects the grants. A full set may be emptied, which sets the reset bit, or may wait for the
   * other positions. Returns the formula that says that every reset bit is set.
   */
  private Formula collect(@Nullable Binder each, List<Formula> grants) {
    if (grants.isEmpty()) {
      return Formula.TRUE;
    }
    List<Cell> collected = new ArrayList<>();
    while (collected.size() < grants.size()) {
      collected.add(clearedBit("collected", each));
    }
    Cell reset = clearedBit("reset", each);
    Formula resets = Product.isSet(reset.next());
    // One quantifier for each bit: a single one around all the grants is far dearer to compile.
    for (int k = 0; k < grants.size(); k++) {
      Formula now = Product.isSet(collected.get(k));
      Formula next = Product.isSet(collected.get(k).next());
      Formula emptied = Formulas.and(resets, now, Formulas.not(next));
      Formula grown =
          Formulas.and(Formulas.not(resets), Formulas.iff(next, Formulas.or(now, grants.get(k))));
      product.atEveryStep(each, Formulas.or(emptied, grown));
    }
    return Product.everywhere(each, Product.isSet(reset));
  }

  private Cell clearedBit(String name, @Nullable Binder each) {
    Cell bit = Product.cell(product.variable(name, Type.BOOL, each != null), each);
    product.initially(each, Formulas.not(Product.isSet(bit)));
    return bit;
  }
}
