package org.weft.backend.rmc;

import java.util.List;
import java.util.Map;
import org.weft.backend.Conclusion;
import org.weft.backend.InexpressibleException;
import org.weft.backend.Request;
import org.weft.backend.Translation;
import org.weft.backend.lower.Polarity;
import org.weft.logic.Binder;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Property;
import org.weft.logic.Syntax;

/** Writes one formula whose models are the counterexamples. */
public final class RmcWriter {
  private static final Map<String, Conclusion> MEANINGS =
      Map.of("unsatisfiable", Conclusion.HOLDS, "satisfiable", Conclusion.VIOLATED);

  private RmcWriter() {}

  public static Translation write(Request request, String main) {
    Property property = request.property();
    if (property.system().kind() != Kind.ARRAY) {
      throw new InexpressibleException(
          "RMC's configurations are finite words of one length, so it cannot express "
              + (property.system().kind().numeric() ? "unbounded numbers" : "infinite words"));
    }
    Formula violation = Polarity.normal(property.formula(), false);
    // What a prefix shows needs no fairness, which would cost RMC most of its time.
    boolean shownByPrefix = property.system().everyPathGoesOn() && withoutAlways(violation);
    Formula direct = shownByPrefix ? violation : Polarity.counterexample(property);
    boolean augmented = request.augmented() || !sayable(direct, 0);
    BuchiSystem system = augmented ? request.system() : BuchiSystem.of(property.system());
    Formula next = system.next();
    Formula wanted = direct;
    if (augmented && system.safety()) {
      // The monitor need not go on from a bad configuration, but RMC's models must.
      Formula bad = Macros.named("bad", system.bad());
      next =
          Formulas.or(next, Formulas.and(bad, Formulas.unchanged(system.signature().variables())));
      wanted = new Formula.Eventually(bad);
    } else if (augmented) {
      wanted =
          Polarity.normal(
              Formulas.and(system.conditions().stream().map(Condition::formula).toList()), true);
    }
    Macros macros = new Macros(system.signature());
    Formula steps =
        Formulas.and(Macros.named("legal", macros.legal(false)), Macros.named("next", next));
    Formula formula =
        Formulas.and(
            Macros.named("init", system.init()),
            new Formula.Always(steps),
            shield(wanted, false, false));
    return Translation.of(main, macros.file(property, augmented, formula), MEANINGS);
  }

  private static boolean withoutAlways(Formula formula) {
    return !(formula instanceof Formula.Always)
        && Syntax.children(formula).stream().allMatch(RmcWriter::withoutAlways);
  }

  /**
   * Whether RMC can augment the formula, which is in negation normal form. It gives each temporal
   * operator one array, indexed by any variable in scope, so at most one position may be.
   */
  private static boolean sayable(Formula formula, int positions) {
    if (!Syntax.isTemporal(formula)) {
      return true;
    } else if (formula instanceof Formula.Temporal
        && !(formula instanceof Formula.Always || formula instanceof Formula.Eventually)) {
      return false;
    }
    Binder bound = Syntax.bound(formula);
    if (bound != null && (positions > 0 || bound.sort() != Binder.Sort.POSITION)) {
      return false;
    }
    int inner = bound == null ? positions : 1;
    return Syntax.children(formula).stream().allMatch(child -> sayable(child, inner));
  }

  /**
   * RMC takes an {@code ev} that stands under both {@code alw} and {@code ex1}, with nothing but
   * conjunctions and quantifiers above it, to be owed at time 0 only. A disjunction stops that.
   */
  private static Formula shield(Formula formula, boolean always, boolean exists) {
    if (formula instanceof Formula.Eventually) {
      return always && exists ? new Formula.Or(List.of(Formula.FALSE, formula)) : formula;
    } else if (formula instanceof Formula.Or || !Syntax.isTemporal(formula)) {
      return formula;
    }
    return Syntax.mapChildren(
        formula,
        child ->
            shield(
                child,
                always || formula instanceof Formula.Always,
                exists || formula instanceof Formula.Exists));
  }
}
