package org.weft.certify;

import dk.brics.automaton.Automaton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.weft.logic.Kind;

/**
 * A set of values for some tracks, as the minimal automaton of their encodings. It holds
 * well-formed words only, and says nothing about other tracks. For infinite words the automaton is
 * weak, so the Boolean operations on its finite prefixes are those on the infinite words.
 */
final class Language {
  private final Encoding encoding;
  private final Table table;

  private Language(Encoding encoding, Table table) {
    this.encoding = encoding;
    this.table = table;
  }

  /** The words of a table, which for infinite words is weak. */
  static Language of(Encoding encoding, Table table) {
    encoding.poll().run();
    return new Language(
        encoding, encoding.kind().infiniteWords() ? Weak.normalised(table) : table.minimised());
  }

  /** The well-formed words of a table, which on infinite ones must be weak. */
  static Language wellFormed(Encoding encoding, Table table) {
    Automaton all = encoding.universe(table.layout()).table.automaton();
    Table restricted = Table.minimal(table.layout(), table.automaton().intersection(all));
    RejectedException.unless(
        !encoding.kind().infiniteWords() || Weak.isWeak(restricted), "the automaton is not weak");
    return fromMinimal(encoding, restricted);
  }

  private static Language fromMinimal(Encoding encoding, Table minimal) {
    encoding.poll().run();
    return encoding.kind().infiniteWords()
        ? of(encoding, minimal)
        : new Language(encoding, minimal);
  }

  private Language result(Layout layout, Automaton automaton) {
    return fromMinimal(encoding, Table.minimal(layout, automaton));
  }

  Encoding encoding() {
    return encoding;
  }

  Table table() {
    return table;
  }

  Layout layout() {
    return table.layout();
  }

  boolean isEmpty() {
    return table.neverAccepts();
  }

  /** The automaton over more tracks, on which it accepts ill-formed rows too. */
  Table over(Layout layout) {
    return Respelling.widened(table, layout, encoding.poll());
  }

  Language and(Language other) {
    Layout both = layout().with(other.layout().tracks());
    return result(both, over(both).automaton().intersection(other.over(both).automaton()));
  }

  Language or(Language other) {
    Layout both = layout().with(other.layout().tracks());
    Automaton either = over(both).automaton().union(other.over(both).automaton());
    either.determinize();
    return result(
        both,
        layout().equals(other.layout())
            ? either
            : either.intersection(encoding.universe(both).table.automaton()));
  }

  Language not() {
    return result(layout(), encoding.universe(layout()).table.automaton().minus(table.automaton()));
  }

  Language iff(Language other) {
    return and(other).or(not().and(other.not()));
  }

  Language exists(Collection<Track> hidden) {
    List<Track> kept = new ArrayList<>(layout().tracks());
    if (!kept.removeAll(hidden)) {
      return this;
    }
    Nfa guessing = Nfa.projection(table, Layout.of(kept));
    Language image =
        new Language(
            encoding,
            encoding.kind().infiniteWords()
                ? Weak.determinised(guessing, encoding.poll())
                : guessing.determinised());
    return hidden.stream().anyMatch(Track::isNumber) ? image.shortened() : image;
  }

  Language forall(Collection<Track> hidden) {
    return not().exists(hidden).not();
  }

  /** This set with the shorter encodings of its vectors of numbers. */
  Language shortened() {
    return of(encoding, Padding.shortened(table, encoding.kind() == Kind.REAL, encoding.poll()));
  }

  Language renamed(UnaryOperator<Track> renaming) {
    Table moved = Respelling.renamed(table, renaming, encoding.poll());
    boolean merged = moved.layout().levels() < layout().levels();
    return merged ? fromMinimal(encoding, moved) : new Language(encoding, moved);
  }

  /** The set or relation with its copy k moved to {@code copies[k]}. */
  Language at(int... copies) {
    return renamed(
        track -> Encoding.isVariable(track) ? track.inCopy(copies[track.copy()]) : track);
  }

  /** Whether this holds all that the others have in common. */
  boolean covers(Language... others) {
    return !new Product(List.of(others), this).hasWord();
  }
}
