package org.weft.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.weft.logic.Kind;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Acceptor;

/**
 * An acceptor in the user's terms: only the states on a way to acceptance, numbered breadth first
 * from the start, 0, and edges labelled with formulas. Only the edges that read the first letter
 * speak of finite global variables. In a numeric system a number's name stands for its digit.
 */
public record Machine(Signature signature, List<Boolean> accepting, List<Edge> edges) {
  /** The letters that lead from one state to another. */
  public record Edge(int from, String label, int to) {}

  /** The labels would be too long to be of use. */
  public static final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLargeException() {
      super("the automaton is too large to spell out");
    }
  }

  /** Stands for the acceptor's state 0 before the first letter, where that letter is special. */
  private static final int BEFORE_FIRST = -1;

  public Machine {
    accepting = List.copyOf(accepting);
    edges = List.copyOf(edges);
  }

  public int states() {
    return accepting.size();
  }

  /**
   * Spells the acceptor out.
   *
   * @param spell gives the name under which a variable or a value is written
   * @param effort how many nodes may be visited before {@link TooLargeException}
   */
  public static Machine of(
      Signature signature, Acceptor acceptor, UnaryOperator<String> spell, long effort) {
    long[] left = {effort};
    Diagram diagram =
        new Diagram(
            acceptor,
            () -> {
              if (left[0]-- < 0) {
                throw new TooLargeException();
              }
            });
    List<Variable> variables = new ArrayList<>();
    variables.add(new Variable(Acceptor.POINT, Type.BOOL, false));
    variables.addAll(signature.variables());
    Labels labels = new Labels(diagram, variables, spell);
    boolean special =
        signature.kind().numeric() || variables.stream().skip(1).anyMatch(Machine::inFirstLetter);

    List<Integer> states = new ArrayList<>(List.of(special ? BEFORE_FIRST : 0));
    Map<Integer, Integer> numbers = new HashMap<>(Map.of(states.get(0), 0));
    List<Edge> edges = new ArrayList<>();
    for (int from = 0; from < states.size(); from++) {
      int root = withoutPadding(diagram, signature, states.get(from));
      for (int target : diagram.targets(root)) {
        String label =
            isSink(acceptor, target) ? Labels.NONE : labels.of(diagram.leadingTo(root, target));
        if (!label.equals(Labels.NONE)) {
          if (numbers.putIfAbsent(target, states.size()) == null) {
            states.add(target);
          }
          edges.add(new Edge(from, label, Objects.requireNonNull(numbers.get(target))));
        }
      }
    }
    List<Boolean> accepting = new ArrayList<>();
    for (int state : states) {
      accepting.add(state != BEFORE_FIRST && acceptor.accepting().get(state));
    }
    return new Machine(signature, accepting, edges).trimmed();
  }

  private static boolean inFirstLetter(Variable variable) {
    return !variable.local() && variable.type() instanceof Type.Finite;
  }

  private static boolean isSink(Acceptor acceptor, int state) {
    return !acceptor.accepting().get(state) && acceptor.roots().get(state) == ~state;
  }

  /** A state's transitions, given the bits that the encoding keeps at 0 in its letter. */
  private static int withoutPadding(Diagram diagram, Signature signature, int state) {
    boolean first = state == BEFORE_FIRST;
    int root = first ? diagram.fix(diagram.root(0), Acceptor.POINT, 0, 0) : diagram.root(state);
    for (Variable variable : signature.variables()) {
      if (first ? variable.type() instanceof Type.Numeric : inFirstLetter(variable)) {
        root = diagram.fix(diagram.fix(root, variable.name(), 0, 0), variable.name(), 1, 0);
      }
    }
    return root;
  }

  private Machine trimmed() {
    boolean[] useful = new boolean[states()];
    for (int state = 0; state < useful.length; state++) {
      useful[state] = accepting.get(state);
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (int k = edges.size() - 1; k >= 0; k--) {
        Edge edge = edges.get(k);
        if (useful[edge.to()] && !useful[edge.from()]) {
          useful[edge.from()] = true;
          grew = true;
        }
      }
    }
    int[] numbers = new int[states()];
    List<Boolean> kept = new ArrayList<>();
    for (int state = 0; state < useful.length; state++) {
      if (useful[state] || state == 0) {
        numbers[state] = kept.size();
        kept.add(accepting.get(state));
      }
    }
    return new Machine(
        signature,
        kept,
        edges.stream()
            .filter(edge -> useful[edge.to()])
            .map(edge -> new Edge(numbers[edge.from()], edge.label(), numbers[edge.to()]))
            .toList());
  }

  /** Sentences on how to read the words, where a letter is not simply a position. */
  List<String> legend() {
    List<String> legend = new ArrayList<>();
    if (signature.kind().numeric()) {
      legend.add("The first letter holds the finite variables; each later one, a binary digit of");
      legend.add(
          signature.kind() == Kind.INTEGER
              ? "each number in two's complement, from the lowest digit to the sign."
              : "each number in two's complement, from the sign on, with one letter for the point.");
    }
    if (signature.kind().infiniteWords()) {
      legend.add("An infinite word is accepted if its run stays in accepting states in the end.");
    }
    return legend;
  }
}
