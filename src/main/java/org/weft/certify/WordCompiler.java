package org.weft.certify;

import dk.brics.automaton.Automaton;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.weft.logic.Binder;
import org.weft.logic.Cell;
import org.weft.logic.Formula;
import org.weft.logic.Graph;
import org.weft.logic.Regex;
import org.weft.logic.Syntax;

/**
 * Compiles one regular expression. A label becomes a set of letters. A part of it that looks beyond
 * the cells at its own position gets a track of its own, which is defined and hidden at the end.
 */
final class WordCompiler {
  private final Compiler compiler;
  private final Encoding encoding;
  private final Encoding letters;
  private final Binder at;
  private final Map<Track, Language> outlooks = new LinkedHashMap<>();
  private final IdentityHashMap<Formula, Language> labels = new IdentityHashMap<>();
  private final Map<Formula, Language> atoms = new HashMap<>();
  private Layout layout;

  WordCompiler(Compiler compiler, Encoding letters, Binder at) {
    this.compiler = compiler;
    this.encoding = compiler.encoding();
    this.letters = letters;
    this.at = at;
    this.layout = encoding.layout(List.of());
  }

  Language compile(Regex regex) {
    for (Formula label : regex.labels()) {
      layout = layout.with(label(label).layout().tracks());
    }
    Language word =
        encoding.kind().infiniteWords()
            ? infinite(regex)
            : Language.wellFormed(encoding, finite(regex));
    Track position = encoding.track(at);
    for (Map.Entry<Track, Language> outlook : outlooks.entrySet()) {
      Language marked = new PositionAtoms(encoding).member(position, outlook.getKey());
      Language defined = marked.iff(outlook.getValue()).forall(List.of(position));
      word = word.and(defined).exists(List.of(outlook.getKey()));
    }
    return word;
  }

  private Language label(Formula formula) {
    Language language = labels.get(formula);
    if (language == null) {
      if (!readsOwnCells(formula)) {
        language = outlook(compiler.compile(formula));
      } else if (formula instanceof Formula.Call call) {
        language = label(Syntax.expand(call));
      } else {
        language =
            Compiler.connective(formula, letters, this::label)
                .orElseGet(
                    () -> atoms.computeIfAbsent(formula, f -> Compiler.finiteAtom(letters, f)));
      }
      labels.put(formula, language);
    }
    return language;
  }

  /** Whether, outside its quantifiers, the formula has a test of the letter at hand. */
  private boolean readsOwnCells(Formula formula) {
    if (formula instanceof Formula.Call call) {
      return call.arguments().contains(at) && readsOwnCells(Syntax.expand(call));
    } else if (formula instanceof Formula.Enabled || Syntax.bound(formula) != null) {
      return false;
    }
    List<Cell> cells = Syntax.cells(formula);
    return cells.isEmpty()
        ? formula instanceof Formula.Constant
            || Syntax.children(formula).stream().anyMatch(this::readsOwnCells)
        : cells.stream().allMatch(cell -> cell.at() == at);
  }

  private Language outlook(Language meaning) {
    Language opposite = meaning.not();
    for (Map.Entry<Track, Language> known : outlooks.entrySet()) {
      Table table = known.getValue().table();
      if (table.sameAs(meaning.table()) || table.sameAs(opposite.table())) {
        return bit(known.getKey(), table.sameAs(meaning.table()) ? 1 : 0);
      }
    }
    Track track = encoding.fresh(Track.Role.EVERYWHERE);
    outlooks.put(track, meaning);
    return bit(track, 1);
  }

  private Language bit(Track track, int value) {
    return letters.language(
        List.of(track), (state, letter) -> letter.applyAsInt(track) == value ? 1 : Table.DEAD, 1);
  }

  /** May accept codes that are out of range on the tracks that a label does not read. */
  private Table finite(Regex regex) {
    encoding.poll().run();
    if (regex instanceof Regex.Letter letter) {
      return label(letter.label()).over(layout);
    } else if (regex instanceof Regex.Automaton automaton) {
      return graph(automaton.graph()).determinised();
    }
    return Table.minimal(layout, operator(regex));
  }

  private Automaton operator(Regex regex) {
    if (regex instanceof Regex.Concat concat) {
      return Automaton.concatenate(automata(concat.parts()));
    } else if (regex instanceof Regex.Union union) {
      return Automaton.union(automata(union.choices()));
    } else if (regex instanceof Regex.Intersection intersection) {
      return automata(intersection.operands()).stream().reduce(anything(), Automaton::intersection);
    } else if (regex instanceof Regex.Complement complement) {
      return anything().minus(finite(complement.operand()).automaton());
    } else if (regex instanceof Regex.Star star) {
      return finite(star.operand()).automaton().repeat();
    } else if (regex instanceof Regex.Plus plus) {
      return finite(plus.operand()).automaton().repeat(1);
    }
    return Automaton.makeEmpty();
  }

  private List<Automaton> automata(List<Regex> regexes) {
    return regexes.stream().map(regex -> finite(regex).minimised().automaton()).toList();
  }

  private Automaton anything() {
    return letters.universe(layout).table().automaton().repeat();
  }

  private Nfa graph(Graph graph) {
    Nfa nfa = new Nfa(layout);
    Set<Integer> accepting = new HashSet<>(graph.accepting());
    for (int state = 0; state < graph.states().size(); state++) {
      nfa.add(accepting.contains(state));
    }
    graph.starts().forEach(nfa::start);
    for (Graph.Edge edge : graph.edges()) {
      nfa.splice(edge.from(), label(edge.label()).over(layout), edge.to());
    }
    return nfa;
  }

  private Language infinite(Regex regex) {
    Language all = encoding.universe(layout);
    if (regex instanceof Regex.Union union) {
      return union.choices().stream().map(this::infinite).reduce(all.not(), Language::or);
    } else if (regex instanceof Regex.Intersection intersection) {
      return intersection.operands().stream().map(this::infinite).reduce(all, Language::and);
    } else if (regex instanceof Regex.Complement complement) {
      return infinite(complement.operand()).not();
    }
    Nfa buchi = new Nfa(layout);
    if (regex instanceof Regex.Automaton automaton) {
      buchi = graph(automaton.graph());
    } else if (regex instanceof Regex.Omega omega) {
      int hub = buchi.add(true);
      buchi.start(hub);
      buchi.splice(hub, indivisible(finite(omega.operand())), hub);
    } else if (regex instanceof Regex.Concat concat && !concat.parts().isEmpty()) {
      int last = concat.parts().size() - 1;
      Table head = finite(new Regex.Concat(concat.parts().subList(0, last)));
      int tail = buchi.embed(infinite(concat.parts().get(last)).table(), true);
      int start = buchi.add(false);
      buchi.start(start);
      buchi.splice(start, head, tail);
      if (head.accepts(0)) {
        buchi.start(tail);
      }
    }
    return Language.wellFormed(encoding, Weak.determinised(buchi, encoding.poll()));
  }

  /** The words that are not made of several others. Repeating {@code A+} so stays weak. */
  private Table indivisible(Table table) {
    Automaton words = table.minimised().automaton().minus(Automaton.makeEmptyString());
    return Table.minimal(layout, words.minus(words.repeat(2)));
  }
}
