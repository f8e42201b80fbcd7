package org.weft.augment;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Condition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.TransitionSystem;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.temporal.Alphabet;
import org.weft.temporal.Buchi;
import org.weft.temporal.Guards;
import org.weft.temporal.Settled;
import org.weft.temporal.Translator;

/**
 * The default augmentation: a variable for an obligation only if its automaton has two or more
 * states, and acceptance left generalised.
 */
final class LeanMonitors {
  private static final String NAME = "violation";

  private final Product product;
  private final Runnable poll;

  LeanMonitors(Product product, Runnable poll) {
    this.product = product;
    this.poll = poll;
  }

  BuchiSystem build(List<Obligation> obligations) {
    TransitionSystem base = product.base();
    boolean safety = base.everyPathGoesOn();
    for (Obligation obligation : obligations) {
      boolean onlyGoal = safety && obligations.size() == 1;
      safety &= follow(obligation, onlyGoal);
    }
    for (Condition condition : base.fairness()) {
      product.require(condition);
    }
    return product.build(safety);
  }

  /** Adds a monitor, and tells whether it settles on every execution that it accepts. */
  private boolean follow(Obligation obligation, boolean onlyGoal) {
    Binder each = obligation.each();
    Formula waiver = obligation.waiver();
    Alphabet alphabet = new Alphabet(poll);
    Translator translator = new Translator(alphabet);
    Translator.Streett pair = translator.streett(obligation.formula()).orElse(null);
    if (pair != null && suits(pair, each)) {
      Formula request = alphabet.formula(pair.request());
      Formula grant = Formulas.or(waiver, alphabet.formula(pair.grant()));
      product.require(new Condition(NAME, each, request, grant));
      product.badOnlyIf(Product.everywhere(each, waiver));
      return false;
    }
    Buchi automaton = translator.automaton(obligation.formula());
    if (automaton.edges(0).isEmpty()) {
      product.initially(each, waiver);
      return true;
    }
    Monitor monitor = new Monitor(alphabet, automaton, obligation.idle());
    // In a stream each position may settle without there being a time when all have.
    boolean settles =
        monitor.settled().isUnavoidable() && (each == null || product.base().kind() == Kind.ARRAY);
    if (settles && onlyGoal && each == null && stopsShort(monitor, obligation)) {
      return true;
    }
    Monitor.Store store = run(monitor, obligation);
    for (int mark = 0; mark < automaton.marks(); mark++) {
      Formula grant = Formulas.or(waiver, monitor.grant(store, mark));
      product.require(new Condition(NAME, each, Formula.TRUE, grant));
    }
    product.badOnlyIf(Product.everywhere(each, Formulas.or(waiver, monitor.done(store))));
    return settles;
  }

  /**
   * Outside arrays, a lone "eventually always" gets an automaton: the methods for executions that
   * do not loop gain more from a Büchi condition than they lose to one bit.
   */
  private boolean suits(Translator.Streett pair, @Nullable Binder each) {
    return pair.grant() != Guards.FALSE || each != null || product.base().kind() == Kind.ARRAY;
  }

  /**
   * Runs the automaton beside the system. Where the obligation is waived, it stays at its start.
   */
  private Monitor.Store run(Monitor monitor, Obligation obligation) {
    Binder each = obligation.each();
    int size = monitor.automaton().size();
    Monitor.Store store = (primed, states) -> Formula.TRUE;
    if (size > 1) {
      Variable state = product.variable("monitor", new Type.Range(0, size - 1), each != null);
      store = Monitor.Store.in(Product.cell(state, each));
    }
    Formula waiver = obligation.waiver();
    Formula step = monitor.step(store, monitor.alphabet().atoms());
    Formula owed = size > 1 ? Formulas.and(Formulas.not(waiver), step) : step;
    product.initially(each, store.holds(false, List.of(0)));
    product.atEveryStep(
        each, Formulas.or(Formulas.and(waiver, store.holds(true, List.of(0))), owed));
    return store;
  }

  /**
   * When nothing else has to settle, the configuration from which the automaton would is already
   * bad, so the settled states are not needed. False if settling can depend on the next one.
   */
  private boolean stopsShort(Monitor monitor, Obligation obligation) {
    Guards guards = monitor.alphabet().guards();
    Settled settled = monitor.settled();
    Buchi automaton = monitor.automaton();
    int[] numbers = new int[automaton.size()];
    List<Integer> kept = new ArrayList<>();
    List<Integer> settling = new ArrayList<>();
    for (int state = 0; state < automaton.size(); state++) {
      if (monitor.settling(state) != settled.entering(state)) {
        return false;
      } else if (!settled.contains(state)) {
        numbers[state] = kept.size();
        kept.add(state);
        settling.add(monitor.settling(state));
      }
    }
    if (settled.contains(0)) {
      return true;
    }
    List<List<Buchi.Edge>> edges = new ArrayList<>();
    for (int state : kept) {
      List<Buchi.Edge> out = new ArrayList<>();
      for (Buchi.Edge edge : automaton.edges(state)) {
        // What follows a bad configuration does not matter, so a guard may take in its letters.
        boolean anyLetter = guards.or(edge.guard(), monitor.settling(state)) == Guards.TRUE;
        if (!settled.contains(edge.to())) {
          int guard = anyLetter ? Guards.TRUE : edge.guard();
          out.add(new Buchi.Edge(guard, edge.missing(), numbers[edge.to()]));
        }
      }
      edges.add(out);
    }
    Monitor shorter = new Monitor(monitor.alphabet(), new Buchi(guards, edges), Formula.TRUE);
    Monitor.Store store = run(shorter, obligation);
    product.badOnlyIf(Formulas.or(obligation.waiver(), shorter.byState(store, settling)));
    return true;
  }
}
