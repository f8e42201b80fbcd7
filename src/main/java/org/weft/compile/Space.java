package org.weft.compile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.automata.Nodes;
import org.weft.automata.Padding;
import org.weft.automata.Word;
import org.weft.logic.Binder;
import org.weft.logic.Configuration;
import org.weft.logic.Definition;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Kind;
import org.weft.logic.Signature;
import org.weft.logic.Syntax;

/**
 * The sets of configurations of one signature, and the relations between them. A set is an
 * automaton over copy 0 and a relation one over copies 0 and 1. Both hold well-formed words only,
 * and every encoding of each member. Either may have further tracks, such as {@link Layout#EACH},
 * which the operations carry along.
 *
 * <p>A space belongs to one thread; {@link #with} gives another thread its own.
 */
public final class Space {
  private final Layout layout;
  private final Kernel kernel;
  private final Map<Definition, Dfa> definitions;
  private final Compiler compiler;
  private @Nullable Dfa all;
  private @Nullable Dfa identity;

  /**
   * @param definitions compiled definitions, thread-safe if threads share them; they can serve all
   *     signatures that extend the one of the variables that they mention
   */
  public Space(Signature signature, Budget budget, Map<Definition, Dfa> definitions) {
    layout = new Layout(signature);
    kernel = new Kernel(signature.kind().infiniteWords(), budget);
    this.definitions = definitions;
    compiler = new Compiler(layout, kernel, definitions);
  }

  public Space(Signature signature, Budget budget) {
    this(signature, budget, new ConcurrentHashMap<>());
  }

  /** The same space under another budget. */
  public Space with(Budget budget) {
    Space other = new Space(signature(), budget, definitions);
    other.all = all;
    other.identity = identity;
    return other;
  }

  /** The space of a longer signature, which shares what this one has compiled. */
  public Space over(Signature signature) {
    return new Space(signature, budget(), definitions);
  }

  public Layout layout() {
    return layout;
  }

  public Signature signature() {
    return layout.signature();
  }

  public Kind kind() {
    return signature().kind();
  }

  public Kernel kernel() {
    return kernel;
  }

  public Budget budget() {
    return kernel.budget();
  }

  /** A closed formula's automaton, which means nothing on words that are not well-formed. */
  public Dfa compile(Formula formula) {
    return compiler.compile(formula, Scope.EMPTY);
  }

  /** The same with one free binder, on a reserved track; nothing restricts it to its sort. */
  public Dfa compile(Formula formula, Binder free, int track) {
    return compiler.compile(formula, Scope.EMPTY.alias(free, track));
  }

  /** The same with two free binders, on {@link Layout#RANK} and {@link Layout#EACH}. */
  public Dfa compile(Formula formula, Binder onRank, Binder onEach) {
    return compiler.compile(
        formula, Scope.EMPTY.alias(onRank, Layout.RANK).alias(onEach, Layout.EACH));
  }

  /** The same with any free binders, each on a track of its own. */
  public Dfa compileOpen(Formula formula) {
    Scope scope = Scope.EMPTY;
    for (Binder free : Syntax.free(formula)) {
      scope = scope.bind(free);
    }
    return compiler.compile(formula, scope);
  }

  public Dfa set(Formula formula) {
    return kernel.and(all(), compile(formula));
  }

  public Dfa relation(Formula formula) {
    return between(all(), compile(formula), all());
  }

  /** Every configuration. */
  public Dfa all() {
    if (all == null) {
      all = compiler.domains().of(signature().variables(), false);
    }
    return all;
  }

  /** The words whose track holds a value of the sort. */
  public Dfa sort(Binder.Sort sort, int track) {
    return compiler.domains().of(sort, track);
  }

  public Dfa identity() {
    if (identity == null) {
      identity = relation(Formulas.unchanged(signature().variables()));
    }
    return identity;
  }

  public Dfa complement(Dfa set) {
    return kernel.minus(all(), set);
  }

  public Dfa union(List<Dfa> operands) {
    return compiler.any(operands);
  }

  /** Moves copy k to copy {@code to[k]}; later copies stay where they are. */
  public Dfa move(Dfa automaton, int... to) {
    return kernel.rename(
        automaton,
        track -> {
          int copy = Layout.copyOf(track);
          return copy < 0 || copy >= to.length ? track : track - copy + to[copy];
        });
  }

  /** The intersection with the hidden tracks quantified away. */
  public Dfa exists(Dfa left, Dfa right, IntPredicate hidden) {
    return compiler.project(left, right, hidden);
  }

  /** The intersection with one copy quantified away. */
  public Dfa exists(Dfa left, Dfa right, int copy) {
    return compiler.project(left, right, track -> Layout.copyOf(track) == copy);
  }

  /** The pairs of a relation that start in one set and end in another. */
  public Dfa between(Dfa sources, Dfa relation, Dfa targets) {
    return kernel.and(kernel.and(sources, relation), move(targets, 1));
  }

  public Dfa image(Dfa set, Dfa relation) {
    return move(exists(set, relation, 0), 0, 0);
  }

  public Dfa preimage(Dfa relation, Dfa set) {
    return exists(relation, move(set, 1), 1);
  }

  public Dfa sources(Dfa relation) {
    return preimage(relation, Dfa.EVERYTHING);
  }

  public Dfa targets(Dfa relation) {
    return image(Dfa.EVERYTHING, relation);
  }

  public Dfa inverse(Dfa relation) {
    return move(relation, 1, 0);
  }

  /** The first relation, then the second. */
  public Dfa compose(Dfa first, Dfa second) {
    return move(exists(first, move(second, 1, 2), 1), 0, 1, 1);
  }

  /** The pairs that start and end at the same configuration, as a set. */
  public Dfa fixedPoints(Dfa relation) {
    return move(relation, 0, 0);
  }

  /** Whether a set of well-formed words holds every encoding of each member. */
  public boolean isSaturatedSet(Dfa set) {
    return ignoresPadding(set) && (kind() != Kind.REAL || image(set, identity()).equals(set));
  }

  /** Whether a relation of well-formed words holds every encoding of each pair. */
  public boolean isSaturatedRelation(Dfa relation) {
    return ignoresPadding(relation)
        && (kind() != Kind.REAL
            || (compose(identity(), relation).equals(relation)
                && compose(relation, identity()).equals(relation)));
  }

  private boolean ignoresPadding(Dfa automaton) {
    return switch (kind()) {
      case ARRAY, STREAM -> true;
      case INTEGER -> Padding.ignoresLast(automaton, budget());
      case REAL -> Padding.ignoresSecond(automaton, Layout.POINT, budget());
    };
  }

  /** The finite words with this many letters, well-formed or not. */
  public Dfa ofSize(int size) {
    budget().reserve(40L * size);
    int[] roots = new int[size + 2];
    Arrays.setAll(roots, state -> ~Math.min(state + 1, size + 1));
    BitSet accepting = new BitSet();
    accepting.set(size);
    return new Nodes(budget()).automaton(roots, accepting);
  }

  /** The configuration that one copy of a well-formed word encodes. */
  public Configuration decode(Word word, int copy) {
    return Decoder.decode(layout, word, copy);
  }

  /** A short member of a set. */
  public Optional<Configuration> member(Dfa set) {
    return kernel.witness(set).map(word -> decode(word, 0));
  }

  /** The configurations that agree with this one, on the variables that it has. */
  public Dfa singleton(Configuration configuration) {
    return kernel.and(all(), Encoder.encode(this, configuration));
  }
}
