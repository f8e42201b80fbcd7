package org.weft.augment;

import java.util.ArrayList;
import java.util.List;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.Syntax;
import org.weft.logic.TransitionSystem;

/** Builds the Büchi regular system that is empty exactly if a property holds. */
public final class Augmenter {
  private Augmenter() {}

  /**
   * The query for a property.
   *
   * @param poll throws when time is up
   * @throws UnsupportedPropertyException if the augmentation does not cover the property
   */
  public static Query augment(Property property, Query.Augmentation augmentation, Runnable poll) {
    TransitionSystem base = property.system();
    List<Formula> wanted = new ArrayList<>(base.assumptions());
    wanted.add(Formulas.not(property.formula()));
    Product product = new Product(base);
    Formula violation = new NormalForm(product.rigidity(), poll).of(Formulas.and(wanted));
    boolean lean = augmentation != Query.Augmentation.PAPER;
    if (lean
        && base.everyPathGoesOn()
        && violation instanceof Formula.Eventually reached
        && !Syntax.isTemporal(reached.operand())
        && !Syntax.isPrimed(reached.operand())) {
      // An invariant, the commonest property, needs no automaton.
      product.badOnlyIf(reached.operand());
      return new Query(property, augmentation, product.build(true));
    }
    List<Obligation> obligations =
        Obligations.of(new Marks(product).freeze(violation), product, poll);
    BuchiSystem system =
        lean
            ? new LeanMonitors(product, poll).build(obligations)
            : new PaperMonitors(product, poll).build(obligations);
    boolean foretold = augmentation == Query.Augmentation.PROPHECY;
    return new Query(property, augmentation, foretold ? Prophecies.addTo(system) : system);
  }
}
