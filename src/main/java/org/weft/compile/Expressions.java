package org.weft.compile;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.weft.automata.Budget;
import org.weft.automata.Choices;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nfa;
import org.weft.automata.Repetition;
import org.weft.logic.Formula;
import org.weft.logic.Graph;
import org.weft.logic.Regex;

/** Compiles regular expressions, given a guard for each label. */
record Expressions(Choices choices, Budget budget, ToIntFunction<Formula> guards) {
  /** The automaton for the infinite words that match, or for the finite ones. */
  Dfa compile(Regex regex, boolean infinite) {
    Kernel kernel = new Kernel(infinite, budget);
    if (regex instanceof Regex.Automaton automaton) {
      Nfa nfa = nfa(automaton.graph());
      return infinite ? Repetition.buchi(nfa) : kernel.determinize(nfa);
    } else if (regex instanceof Regex.Concat concat) {
      return concat(concat.parts(), infinite);
    } else if (regex instanceof Regex.Union union) {
      return union(union.choices(), infinite);
    } else if (regex instanceof Regex.Intersection intersection) {
      Dfa result = Dfa.EVERYTHING;
      for (Regex operand : intersection.operands()) {
        result = kernel.and(result, compile(operand, infinite));
      }
      return result;
    } else if (regex instanceof Regex.Complement complement) {
      return kernel.not(compile(complement.operand(), infinite));
    } else if (regex instanceof Regex.Omega omega) {
      return infinite ? Repetition.omega(compile(omega.operand(), false), budget) : Dfa.NOTHING;
    } else if (infinite) {
      return Dfa.NOTHING;
    } else if (regex instanceof Regex.Star star) {
      return Repetition.star(compile(star.operand(), false), budget);
    } else if (regex instanceof Regex.Plus plus) {
      Dfa once = compile(plus.operand(), false);
      return Repetition.concat(once, Repetition.star(once, budget), kernel);
    }
    Nfa nfa = new Nfa(choices);
    nfa.addStart(choices.to(nfa.addState(false)));
    nfa.addEdge(0, guards.applyAsInt(((Regex.Letter) regex).label()), nfa.addState(true));
    return kernel.determinize(nfa);
  }

  private Dfa concat(List<Regex> parts, boolean infinite) {
    int size = parts.size();
    if (size == 0) {
      return infinite ? Dfa.NOTHING : Repetition.star(Dfa.NOTHING, budget);
    } else if (size == 1) {
      return compile(parts.get(0), infinite);
    }
    int split = infinite ? size - 1 : size / 2;
    return Repetition.concat(
        concat(parts.subList(0, split), false),
        concat(parts.subList(split, size), infinite),
        new Kernel(infinite, budget));
  }

  private Dfa union(List<Regex> operands, boolean infinite) {
    int size = operands.size();
    if (size < 2) {
      return size == 0 ? Dfa.NOTHING : compile(operands.get(0), infinite);
    }
    return new Kernel(infinite, budget)
        .or(
            union(operands.subList(0, size / 2), infinite),
            union(operands.subList(size / 2, size), infinite));
  }

  private Nfa nfa(Graph graph) {
    Nfa nfa = new Nfa(choices);
    Set<Integer> accepting = new HashSet<>(graph.accepting());
    for (int state = 0; state < graph.states().size(); state++) {
      nfa.addState(accepting.contains(state));
    }
    for (int state : graph.starts()) {
      nfa.addStart(choices.to(state));
    }
    for (Graph.Edge edge : graph.edges()) {
      nfa.addEdge(edge.from(), guards.applyAsInt(edge.label()), edge.to());
    }
    return nfa;
  }
}
