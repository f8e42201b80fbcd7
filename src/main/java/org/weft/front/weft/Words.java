package org.weft.front.weft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.antlr.v4.runtime.Token;
import org.weft.front.Suggestions;
import org.weft.front.weft.syntax.WeftParser;
import org.weft.logic.Binder;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Graph;
import org.weft.logic.Kind;
import org.weft.logic.Regex;

/** Regular expressions, and automata that are given state by state. */
final class Words {
  private final Elaborator formulas;
  private final Symbols symbols;
  private final Ledger ledger;
  private final Names names;

  Words(Elaborator formulas, Symbols symbols, Ledger ledger, Names names) {
    this.formulas = formulas;
    this.symbols = symbols;
    this.ledger = ledger;
    this.names = names;
  }

  Formula word(Expr.Word word, Scope scope) {
    symbols.needPositions(word.at(), Ledger.quote(word.at()) + " reads the positions of a word");
    Binder here = Binder.position("k");
    formulas
        .checkable()
        .noteBinder(here, word.at(), "the position that " + Ledger.quote(word.at()) + " reads");
    boolean stream = symbols.kind() == Kind.STREAM;
    Regex regex = regex(word.pattern(), stream, scope.at(here));
    if (stream && !canBeEndless(regex)) {
      ledger.warn(
          word.at(),
          "this matches only finite words, so never a stream; end it with '^w', as in N^w");
    }
    return new Formula.Word(here, regex);
  }

  /**
   * The expression of a pattern; {@code endless} if it stands where the rest of a stream is read.
   */
  private Regex regex(Pattern pattern, boolean endless, Scope scope) {
    if (pattern instanceof Pattern.Letter letter) {
      return letter(letter.label(), scope);
    } else if (pattern instanceof Pattern.Automaton automaton) {
      return new Regex.Automaton(graph(automaton.machine(), scope));
    } else if (pattern instanceof Pattern.Unary unary) {
      return repeated(unary, endless, scope);
    }
    List<Regex> parts = new ArrayList<>();
    if (pattern instanceof Pattern.Combination combination) {
      for (Pattern operand : combination.operands()) {
        parts.add(regex(operand, endless, scope));
      }
      return combination.operator().getType() == WeftParser.OR
          ? new Regex.Union(parts)
          : new Regex.Intersection(parts);
    }
    List<Pattern> sequence = ((Pattern.Sequence) pattern).parts();
    for (Pattern part : sequence) {
      parts.add(regex(part, endless && parts.size() == sequence.size() - 1, scope));
    }
    return new Regex.Concat(parts);
  }

  private Regex repeated(Pattern.Unary unary, boolean endless, Scope scope) {
    Token at = unary.operator();
    int type = at.getType();
    ledger.spend(at, 1);
    if (type == WeftParser.OMEGA && symbols.kind() != Kind.STREAM) {
      ledger.error(
          at, "'^w' repeats forever, but an array is finite; use '*', or declare 'infinite words'");
    } else if (type == WeftParser.OMEGA && !endless) {
      ledger.warn(at, "'^w' matches nothing here, since more has to follow it");
    }
    Regex operand =
        regex(
            unary.operand(),
            endless && (type == WeftParser.TILDE || type == WeftParser.QUESTION),
            scope);
    return switch (type) {
      case WeftParser.TILDE -> new Regex.Complement(operand);
      case WeftParser.STAR -> new Regex.Star(operand);
      case WeftParser.PLUS -> new Regex.Plus(operand);
      case WeftParser.OMEGA -> new Regex.Omega(operand);
      default -> new Regex.Union(List.of(operand, new Regex.Concat(List.of())));
    };
  }

  /** One position; or a stretch, where the item names an {@code automaton}. */
  private Regex letter(Expr label, Scope scope) {
    String name = label.at().getText();
    Declaration.Macro macro =
        label instanceof Expr.Item item && !item.primed() ? symbols.macro(name) : null;
    if (macro == null
        || macro.keyword().getType() != WeftParser.AUTOMATON
        || !macro.parameters().isEmpty()
        || !symbols.holders(name).isEmpty()
        || scope.find(name) != null) {
      return new Regex.Letter(formulas.formula(label, scope));
    }
    int errors = ledger.errors();
    Formula call = formulas.macros().call(macro, label.at(), false, List.of(), scope, new Atom());
    if (ledger.errors() > errors
        || !((call instanceof Formula.Call c ? c.definition().body() : call)
            instanceof Formula.Word)) {
      return new Regex.Letter(Formula.TRUE);
    }
    return regex(
        ((Expr.Word) macro.body()).pattern(),
        false,
        new Scope(null, scope.here(), Scope.Setting.TEMPORAL));
  }

  private static boolean canBeEndless(Regex regex) {
    if (regex instanceof Regex.Concat concat) {
      return !concat.parts().isEmpty()
          && canBeEndless(concat.parts().get(concat.parts().size() - 1));
    } else if (regex instanceof Regex.Union union) {
      return union.choices().stream().anyMatch(Words::canBeEndless);
    } else if (regex instanceof Regex.Intersection intersection) {
      return intersection.operands().stream().allMatch(Words::canBeEndless);
    }
    return regex instanceof Regex.Omega
        || regex instanceof Regex.Complement
        || regex instanceof Regex.Automaton;
  }

  Formula item(Expr.Item item, Scope scope) {
    Token at = item.at();
    Binder here = Objects.requireNonNull(scope.here());
    if (item.primed()) {
      scope.allowPrime(at);
    }
    if (at.getType() == WeftParser.NUMBER) {
      return names.testNumber(at, item.primed(), here);
    }
    if (isRunTogether(at.getText(), scope)) {
      throw new Refusal(
          at,
          Ledger.quote(at)
              + " is not declared; put spaces between the letters of a regular expression");
    }
    Atom atom = new Atom();
    Term term = names.resolve(at, item.primed(), new Position.Bound(here), scope, atom);
    return atom.close(Terms.asTruth(term, at));
  }

  /** Whether a name is unknown, but each of its characters is a value. */
  private boolean isRunTogether(String name, Scope scope) {
    for (int k = 0; k < name.length(); k++) {
      if (!symbols.isValue(name.substring(k, k + 1))) {
        return false;
      }
    }
    return !symbols.declares(name) && scope.find(name) == null;
  }

  Formula pair(Expr.Pair pair, Scope scope) {
    scope.allowPrime(pair.at());
    Formula now = formulas.formula(pair.now(), scope);
    return Formulas.and(
        now,
        formulas.macros().priming().prime(formulas.formula(pair.next(), scope), pair.next().at()));
  }

  /** States are numbered as they first appear among the starts, the edges and the accepting. */
  Graph graph(Machine machine, Scope scope) {
    Map<String, Integer> states = new LinkedHashMap<>();
    Set<Integer> starts = new TreeSet<>();
    for (Token start : machine.starts()) {
      starts.add(state(start, states));
    }
    List<Graph.Edge> edges = new ArrayList<>();
    for (Machine.Edge edge : machine.edges()) {
      edges.add(
          new Graph.Edge(
              state(edge.from(), states),
              formulas.formula(edge.label(), scope),
              state(edge.to(), states)));
    }
    Set<Integer> accepting = new TreeSet<>();
    for (Token state : machine.accepting()) {
      if (!states.containsKey(state.getText())) {
        ledger.spend(state, states.size() / 16);
        ledger.warn(
            state,
            "no edge leads to the state "
                + Ledger.quote(state)
                + Suggestions.didYouMean(state.getText(), states.keySet()));
      }
      accepting.add(state(state, states));
    }
    if (accepting.isEmpty()) {
      ledger.warn(
          machine.name(),
          Ledger.quote(machine.name()) + " has no 'accept' state, so it accepts nothing");
    }
    ledger.spend(machine.name(), machine.starts().size() + (long) machine.accepting().size());
    return new Graph(
        machine.name().getText(),
        new ArrayList<>(states.keySet()),
        new ArrayList<>(starts),
        new ArrayList<>(accepting),
        edges);
  }

  private static int state(Token name, Map<String, Integer> states) {
    Integer known = states.putIfAbsent(name.getText(), states.size());
    return known == null ? states.size() - 1 : known;
  }
}
