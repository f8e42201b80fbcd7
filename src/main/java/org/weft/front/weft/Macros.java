package org.weft.front.weft;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.weft.front.Limits;
import org.weft.front.weft.syntax.WeftParser;
import org.weft.logic.Binder;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Step;
import org.weft.logic.Syntax;
import org.weft.logic.TransitionSystem;

/**
 * Calls of defines, steps and automata. Each is read once, when it is first needed. One that is not
 * temporal becomes a definition; a temporal one is expanded at each call.
 */
final class Macros {
  private static final int SHOWN = 8;

  /** A macro that has been read. One with an error has a definition, so is never expanded. */
  private record Meaning(@Nullable Definition definition) {}

  private final Elaborator formulas;
  private final Symbols symbols;
  private final Ledger ledger;
  private final Priming priming = new Priming();
  private final IdentityHashMap<Declaration.Macro, Meaning> meanings = new IdentityHashMap<>();

  /** The names of the macros that are being read, outermost first. */
  private final Set<String> pending = new LinkedHashSet<>();

  private @Nullable Definition deadlock;

  Macros(Elaborator formulas, Symbols symbols, Ledger ledger) {
    this.formulas = formulas;
    this.symbols = symbols;
    this.ledger = ledger;
  }

  static boolean isStep(Declaration.Macro macro) {
    return macro.keyword().getType() == WeftParser.STEP;
  }

  Priming priming() {
    return priming;
  }

  /** The definition of a macro that is used at this token; none if the macro is temporal. */
  @Nullable Definition definition(Declaration.Macro macro, Token use) {
    Meaning meaning = meanings.get(macro);
    if (meaning == null) {
      begin(macro.name().getText(), use);
      int depth = ledger.resume(0);
      try {
        meaning = read(macro);
      } finally {
        ledger.resume(depth);
        pending.remove(macro.name().getText());
      }
      meanings.put(macro, meaning);
    }
    return meaning.definition();
  }

  private void begin(String name, Token use) {
    if (pending.size() >= Limits.NESTING) {
      ledger.needRoom(use, pending.size() + 1);
    } else if (!pending.add(name)) {
      List<String> cycle = new ArrayList<>(pending);
      cycle = new ArrayList<>(cycle.subList(cycle.indexOf(name), cycle.size()));
      if (cycle.size() > SHOWN) {
        cycle.subList(SHOWN / 2, cycle.size() - SHOWN / 2).clear();
        cycle.add(SHOWN / 2, "...");
      }
      throw new Refusal(
          use, "recursion is not allowed: " + String.join(" uses ", cycle) + " uses " + name);
    }
  }

  private Meaning read(Declaration.Macro macro) {
    Scope scope = Scope.of(isStep(macro) ? Scope.Setting.STEP : Scope.Setting.TEMPORAL);
    List<Binder> parameters = new ArrayList<>();
    ledger.needRoom(macro.name(), macro.parameters().size());
    for (Token parameter : macro.parameters()) {
      Binder binder = formulas.binder(parameter, Binder.Sort.POSITION);
      parameters.add(binder);
      scope = scope.with(parameter, new Position.Bound(binder));
    }
    int errors = ledger.errors();
    Formula body = Formula.TRUE;
    try {
      if (!parameters.isEmpty()) {
        symbols.needPositions(macro.parameters().get(0), "parameters are positions");
      }
      body = formulas.formula(macro.body(), scope);
      if (macro.updates() != null) {
        body = formulas.commands().relation(macro.name(), body, macro.updates(), scope);
      }
    } catch (Refusal refusal) {
      ledger.error(refusal);
    }
    if (ledger.errors() > errors) {
      body = Formula.TRUE;
    }
    return new Meaning(
        Syntax.isTemporal(body) ? null : new Definition(macro.name().getText(), parameters, body));
  }

  /** The steps in the order of their declaration. */
  List<Step> steps(Token use) {
    List<Step> steps = new ArrayList<>();
    for (Declaration.Macro macro : symbols.macros()) {
      if (isStep(macro)) {
        steps.add(new Step(Objects.requireNonNull(definition(macro, use)), macro.fairness()));
      }
    }
    return steps;
  }

  Definition deadlock(Token use) {
    if (deadlock == null) {
      begin("deadlock", use);
      try {
        deadlock = TransitionSystem.deadlockOf(steps(use));
      } finally {
        pending.remove("deadlock");
      }
    }
    return deadlock;
  }

  Formula call(
      Declaration.Macro macro,
      Token at,
      boolean primed,
      List<Position> arguments,
      Scope scope,
      Atom atom) {
    int arity = macro.parameters().size();
    if (arguments.size() != arity) {
      throw new Refusal(
          at,
          Ledger.quote(at)
              + " takes "
              + (arity == 0 ? "no" : arity)
              + (arity == 1 ? " position" : " positions")
              + ", but is given "
              + (arguments.isEmpty() ? "none" : arguments.size()));
    }
    Definition definition = definition(macro, at);
    if (primed || (definition != null && definition.primed())) {
      scope.allowPrime(at);
    }
    if (definition == null) {
      scope.allowTemporal(at);
      if (primed) {
        throw new Refusal(
            at, Ledger.quote(at) + " is temporal, so it takes 'next' and not a prime");
      }
      return expand(macro, at, arguments, atom);
    }
    List<Binder> binders = new ArrayList<>();
    for (Position argument : arguments) {
      binders.add(atom.binder(argument));
    }
    Formula call = definition.call(binders);
    return primed ? priming.prime(call, at) : call;
  }

  /**
   * Puts the arguments' terms in place of the parameters, so that {@code d(i, i + 1)} still has one
   * free variable under the temporal operators of the body.
   */
  private Formula expand(Declaration.Macro macro, Token at, List<Position> arguments, Atom atom) {
    Scope scope = Scope.of(Scope.Setting.TEMPORAL);
    for (int k = 0; k < arguments.size(); k++) {
      Position argument = frozen(arguments.get(k), at, atom);
      atom.require(argument.inRange(symbols.kind()));
      scope = scope.with(macro.parameters().get(k), argument);
    }
    return formulas.formula(macro.body(), scope);
  }

  /** The term with a position variable replaced by the value that it has at the call. */
  private Position frozen(Position term, Token at, Atom atom) {
    if (term instanceof Position.Pointer pointer) {
      Binder binder = atom.binder(pointer);
      formulas
          .checkable()
          .noteBinder(
              binder, at, "the value of '" + pointer.cell().variable().name() + "' in this call");
      return new Position.Bound(binder);
    } else if (term instanceof Position.Offset offset) {
      return frozen(offset.base(), at, atom).plus(offset.by());
    }
    return term instanceof Position.Neighbour neighbour
        ? new Position.Neighbour(frozen(neighbour.of(), at, atom), neighbour.right())
        : term;
  }
}
