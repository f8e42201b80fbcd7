package org.weft.front.nfa;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;

/** Writes a set of symbols as one flat formula. Equal sets share one formula. */
final class Labeller {
  private final Cell now;
  private final Cell next;
  private final boolean pairs;
  private final Map<IntBuffer, Formula> known = new HashMap<>();

  Labeller(Cell now, boolean pairs) {
    this.now = now;
    this.next = now.next();
    this.pairs = pairs;
  }

  /** The label for all the symbols on these arcs. */
  Formula label(List<Nfa.Arc> arcs) {
    IntBuffer symbols = union(arcs);
    Formula label = known.get(symbols);
    if (label == null) {
      label = pairs ? relation(symbols) : set(symbols);
      known.put(symbols, label);
    }
    return label;
  }

  /** Sorted, without repetitions. */
  private static IntBuffer union(List<Nfa.Arc> arcs) {
    int size = 0;
    for (Nfa.Arc arc : arcs) {
      size += arc.symbols.length;
    }
    int[] all = new int[size];
    int filled = 0;
    for (Nfa.Arc arc : arcs) {
      for (int symbol : arc.symbols) {
        all[filled++] = symbol;
      }
    }
    Arrays.sort(all);
    int distinct = 1;
    for (int k = 1; k < size; k++) {
      if (all[k] != all[distinct - 1]) {
        all[distinct++] = all[k];
      }
    }
    return IntBuffer.wrap(all, 0, distinct);
  }

  private Formula set(IntBuffer symbols) {
    List<Integer> codes = new ArrayList<>(symbols.limit());
    for (int k = 0; k < symbols.limit(); k++) {
      codes.add(symbols.get(k));
    }
    return new Formula.In(now, codes);
  }

  /** A union of products, with the pairs x/x as one further term where that is shorter. */
  private Formula relation(IntBuffer symbols) {
    BitSet kept = new BitSet();
    for (int k = 0; k < symbols.limit(); k++) {
      if (Nfa.read(symbols.get(k)) == Nfa.written(symbols.get(k))) {
        kept.set(Nfa.read(symbols.get(k)));
      }
    }
    List<Formula> terms = products(symbols, true);
    if (kept.cardinality() > 1) {
      List<Formula> changes = products(symbols, false);
      if (changes.size() + 1 < terms.size()) {
        Formula same = new Formula.Same(now, next);
        boolean all = kept.cardinality() == now.variable().finite().size();
        changes.add(0, all ? same : Formulas.and(new Formula.In(now, Nfa.members(kept)), same));
        terms = changes;
      }
    }
    return Formulas.or(terms);
  }

  /** One term for each class of letters that may become the same letters. */
  private List<Formula> products(IntBuffer symbols, boolean withKept) {
    Map<List<Integer>, List<Integer>> classes = new LinkedHashMap<>();
    int k = 0;
    while (k < symbols.limit()) {
      int read = Nfa.read(symbols.get(k));
      List<Integer> written = new ArrayList<>();
      for (; k < symbols.limit() && Nfa.read(symbols.get(k)) == read; k++) {
        if (withKept || Nfa.written(symbols.get(k)) != read) {
          written.add(Nfa.written(symbols.get(k)));
        }
      }
      if (!written.isEmpty()) {
        classes.computeIfAbsent(written, key -> new ArrayList<>()).add(read);
      }
    }
    List<Formula> terms = new ArrayList<>();
    for (Map.Entry<List<Integer>, List<Integer>> entry : classes.entrySet()) {
      // A pair is a signed number, so the upper half of a large alphabet came first.
      Collections.sort(entry.getValue());
      terms.add(
          Formulas.and(
              new Formula.In(now, entry.getValue()), new Formula.In(next, entry.getKey())));
    }
    return terms;
  }
}
