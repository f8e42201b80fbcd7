package org.weft.augment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weft.logic.Binder;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Syntax;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.temporal.Alphabet;
import org.weft.temporal.Buchi;
import org.weft.temporal.Guards;
import org.weft.temporal.Shapes;
import org.weft.temporal.Translator;

/**
 * The paper's augmentations, one for each obligation and all in one product. Their automata are
 * complete and accept by states.
 */
final class PaperMonitors {
  private final Product product;
  private final Runnable poll;

  /** The labels for the set of state properties, by shape; all global properties share them. */
  private final Map<String, Formula> stateProperties = new HashMap<>();

  private final Shapes shapes = new Shapes();

  PaperMonitors(Product product, Runnable poll) {
    this.product = product;
    this.poll = poll;
  }

  BuchiSystem build(List<Obligation> obligations) {
    boolean safety = product.base().everyPathGoesOn();
    for (Obligation obligation : obligations) {
      safety &= follow(obligation);
    }
    // Fairness is acceptance already: it needs no automaton, only a place in the collected set.
    for (Condition condition : product.base().fairness()) {
      product.require(condition);
    }
    return Degeneraliser.degeneralise(product.build(safety));
  }

  /** Adds an augmentation, and tells whether it settles on every execution that it accepts. */
  private boolean follow(Obligation obligation) {
    Binder each = obligation.each();
    Formula waiver = obligation.waiver();
    Monitor monitor;
    Formula done;
    if (each == null) {
      monitor = monitor(Formulas.or(waiver, obligation.formula()), obligation.idle());
      done = monitor.done(global(monitor));
    } else {
      monitor = monitor(obligation.formula(), obligation.idle());
      done =
          Formulas.forall(
              each, Formulas.or(waiver, monitor.done(local(obligation, each, monitor))));
    }
    product.badOnlyIf(done);
    return monitor.settled().isUnavoidable();
  }

  private Monitor monitor(Formula formula, Formula idle) {
    Alphabet alphabet = new Alphabet(poll);
    Guards guards = alphabet.guards();
    Buchi automaton = new Translator(alphabet).automaton(formula);
    return new Monitor(alphabet, automaton.stateBased(guards).complete(guards), idle);
  }

  /** A global system property: the word is labelled with a state and its state properties. */
  private Monitor.Store global(Monitor monitor) {
    List<String> states = new ArrayList<>();
    for (int state = 0; state < monitor.automaton().size(); state++) {
      states.add("q" + state);
    }
    WordLabel label = new WordLabel(product, "gsp", states);
    List<Formula> read = new ArrayList<>();
    for (Formula atom : monitor.alphabet().atoms()) {
      // An atom with primes is no state property, so the automaton reads it from the step.
      read.add(
          Syntax.isPrimed(atom)
              ? atom
              : stateProperties.computeIfAbsent(shapes.of(atom, null), key -> labelled(atom)));
    }
    product.initially(null, label.holds(false, List.of(0)));
    product.atEveryStep(null, monitor.step(label, read));
    product.require(new Condition("gsp", null, Formula.TRUE, monitor.accepting(label)));
    return label;
  }

  /** The label is guessed with the word, and checked by the step that leaves it. */
  private Formula labelled(Formula stateProperty) {
    Formula claimed = new WordLabel(product, "cop", List.of("no", "yes")).holds(false, List.of(1));
    product.atEveryStep(null, Formulas.iff(claimed, stateProperty));
    return claimed;
  }

  /**
   * A local execution property: each position guesses whether it holds there, and runs the automata
   * for it and for its negation. The one that bears out the guess must accept.
   */
  private Monitor.Store local(Obligation obligation, Binder each, Monitor holds) {
    if (product.base().kind() != Kind.ARRAY) {
      throw new UnsupportedPropertyException(
          "the paper has no construction for a property at each position of a stream");
    }
    Monitor fails = monitor(Formulas.not(obligation.formula()), Formula.TRUE);
    Monitor.Store holding = run("lep", each, holds);
    Monitor.Store failing = run("not_lep", each, fails);
    Variable guess = obligation.guess();
    Formula guessed =
        Product.isSet(
            Product.cell(guess == null ? product.frozen("guess", Type.BOOL, true) : guess, each));
    if (guess == null) {
      product.initially(each, Formulas.or(obligation.waiver(), guessed));
    }
    Formula borneOut =
        Formulas.or(
            Formulas.and(guessed, holds.accepting(holding)),
            Formulas.and(Formulas.not(guessed), fails.accepting(failing)));
    product.require(new Condition("lep", each, Formula.TRUE, borneOut));
    return holding;
  }

  private Monitor.Store run(String name, Binder each, Monitor monitor) {
    Type states = new Type.Range(0, monitor.automaton().size() - 1);
    Monitor.Store store =
        Monitor.Store.in(Product.cell(product.variable(name, states, true), each));
    product.initially(each, store.holds(false, List.of(0)));
    product.atEveryStep(each, monitor.step(store, monitor.alphabet().atoms()));
    return store;
  }
}
