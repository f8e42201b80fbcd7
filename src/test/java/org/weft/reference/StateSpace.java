package org.weft.reference;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.weft.logic.Binder;
import org.weft.logic.Condition;
import org.weft.logic.Formula;
import org.weft.logic.Signature;

/** The configurations and steps of a system at one size, each step with its requests and grants. */
final class StateSpace {
  /** A configuration at a time of the lasso that is being followed. */
  record Node(IntBuffer slots, int time) {
    Node(int[] slots, int time) {
      this(IntBuffer.wrap(slots), time);
    }

    int[] array() {
      return slots.array();
    }
  }

  final Cells cells;
  final Grounder grounder;
  final List<Term> requests = new ArrayList<>();
  final List<Term> grants = new ArrayList<>();
  private final Term init;
  private final Term next;

  StateSpace(
      Signature signature, int size, Formula init, Formula next, List<Condition> conditions) {
    cells = new Cells(signature, size);
    grounder = new Grounder(cells);
    this.init = grounder.ground(init);
    this.next = grounder.ground(next);
    for (Condition condition : conditions) {
      for (int at = 0; at < (condition.each() == null ? 1 : size); at++) {
        Map<Binder, Integer> bound =
            condition.each() == null ? Map.of() : Map.of(condition.each(), at);
        requests.add(grounder.ground(condition.request(), bound));
        grants.add(grounder.ground(condition.grant(), bound));
      }
    }
  }

  List<Node> starts(Lasso along, Effort effort) {
    return cells.configurations(init, cells.extending(along.at(0)), effort).stream()
        .map(start -> new Node(start, 0))
        .toList();
  }

  List<Arena.Edge<Node>> steps(Node node, Lasso along, Effort effort) {
    int[] now = node.array();
    int time = along.after(node.time());
    List<Term> requested = given(requests, now);
    List<Term> granted = given(grants, now);
    List<Arena.Edge<Node>> edges = new ArrayList<>();
    for (int[] to : cells.successors(next, now, cells.extending(along.at(time)), effort)) {
      edges.add(
          new Arena.Edge<>(
              new Node(to, time), truths(requested, now, to), truths(granted, now, to)));
    }
    return edges;
  }

  /** The executions that begin as, or are, the lasso in their first slots. */
  Arena<Node> explore(Lasso along, Effort effort) {
    return new Arena<>(starts(along, effort), node -> steps(node, along, effort));
  }

  private List<Term> given(List<Term> terms, int[] now) {
    return terms.stream().map(term -> cells.rest(term, now, cells.extending())).toList();
  }

  private BitSet truths(List<Term> terms, int[] now, int[] to) {
    BitSet truths = new BitSet();
    for (int k = 0; k < terms.size(); k++) {
      truths.set(k, cells.holds(terms.get(k), now, to));
    }
    return truths;
  }
}
