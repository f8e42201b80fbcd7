package org.weft.backend.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.weft.backend.InexpressibleException;
import org.weft.logic.Signature;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Acceptor;

/**
 * Lists letters one by one, for the tools that need that. A letter is a number: the codes of the
 * rows side by side in binary, the first row in the lowest bits.
 */
public final class Alphabet {
  /** No automaton is written with more edges. */
  public static final int EDGES = 500_000;

  private final List<Variable> rows;
  private final Map<Variable, Integer> offsets = new HashMap<>();
  private final int bits;

  /** An edge; in a set, the output is 0. */
  public record Edge(int from, long input, long output, int to) {}

  public Alphabet(Signature signature) {
    rows = Spelling.rows(signature);
    int offset = 0;
    for (Variable row : rows) {
      offsets.put(row, offset);
      offset += row.finite().bits();
    }
    bits = offset;
    if (bits >= Long.SIZE) {
      throw new InexpressibleException("a letter has " + bits + " bits, too many to list letters");
    }
  }

  public List<Variable> rows() {
    return rows;
  }

  public int bits() {
    return bits;
  }

  /** The lowest bit of the row. */
  public int offset(Variable row) {
    return Objects.requireNonNull(offsets.get(row));
  }

  public int code(long letter, Variable row) {
    return (int) (letter >> offset(row)) & ((1 << row.finite().bits()) - 1);
  }

  /** All edges that can lead to acceptance, by source state. */
  public List<Edge> edges(Diagram diagram, boolean relation) {
    List<Edge> edges = new ArrayList<>();
    for (int state = 0; state < diagram.states(); state++) {
      int from = state;
      letters(
          diagram,
          diagram.root(state),
          0,
          diagram.ordered(rows),
          0,
          (input, rest) -> finish(diagram, from, input, rest, relation, edges));
    }
    return edges;
  }

  /** Adds the edges that read this letter. */
  public void edges(Diagram diagram, long input, boolean relation, List<Edge> edges) {
    List<Variable> ordered = diagram.ordered(rows);
    for (int state = 0; state < diagram.states(); state++) {
      int rest = diagram.root(state);
      for (int k = 0; k < ordered.size() && rest >= 0; k++) {
        rest = diagram.assign(rest, ordered.get(k), 0, code(input, ordered.get(k)));
      }
      if (rest != Diagram.DEAD) {
        finish(diagram, state, input, rest, relation, edges);
      }
    }
  }

  private void finish(
      Diagram diagram, int from, long input, int rest, boolean relation, List<Edge> edges) {
    BiConsumer<Long, Integer> add =
        (output, leaf) -> {
          if (edges.size() >= EDGES) {
            throw new InexpressibleException(
                "with its letters listed, an automaton has more than " + EDGES + " edges");
          }
          edges.add(new Edge(from, input, output, diagram.target(leaf)));
        };
    if (relation) {
      // The two words share the binary point, which is the last row and so the highest bit.
      boolean point = !rows.isEmpty() && rows.get(rows.size() - 1).name().equals(Acceptor.POINT);
      List<Variable> own = diagram.ordered(point ? rows.subList(0, rows.size() - 1) : rows);
      letters(diagram, rest, 1, own, point ? input & 1L << (bits - 1) : 0, add);
    } else {
      add.accept(0L, rest);
    }
  }

  private void letters(
      Diagram diagram,
      int reference,
      int copy,
      List<Variable> open,
      long letter,
      BiConsumer<Long, Integer> each) {
    if (reference == Diagram.DEAD) {
      return;
    } else if (open.isEmpty()) {
      each.accept(letter, reference);
      return;
    }
    Variable row = open.get(0);
    for (long code = 0; code < row.finite().size(); code++) {
      int rest = diagram.assign(reference, row, copy, (int) code);
      letters(
          diagram, rest, copy, open.subList(1, open.size()), letter | code << offset(row), each);
    }
  }
}
