package org.weft.automata;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Seeded random automata, made twice: for the kernel, and for dk.brics with one char a letter. */
final class RandomAutomata {
  static final int TRACKS = 4;
  static final int LETTERS = 1 << TRACKS;
  static final Kernel KERNEL = new Kernel(false, Budget.UNLIMITED);

  record Twin(Dfa ours, Automaton theirs) {}

  private RandomAutomata() {}

  /** One in three has no cycles, since those are minimised in another way. */
  static Twin next(Random random) {
    int size = 1 + random.nextInt(5);
    boolean acyclic = random.nextInt(3) == 0;
    Choices choices = new Choices(Budget.UNLIMITED);
    Nfa nfa = new Nfa(choices);
    List<State> states = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      states.add(new State());
      states.get(k).setAccept(random.nextInt(3) == 0);
      nfa.addState(states.get(k).isAccept());
    }
    for (int edges = random.nextInt(4 * size); edges >= 0; edges--) {
      int from = random.nextInt(size);
      int to = random.nextInt(size);
      int tested = random.nextInt(LETTERS) & random.nextInt(LETTERS);
      int values = random.nextInt(LETTERS) & tested;
      if (acyclic && to <= from) {
        continue;
      }
      int guard = Choices.ALL;
      for (int track = 0; track < TRACKS; track++) {
        if ((tested >> track & 1) == 1) {
          int bit = choices.bit(track);
          guard = choices.and(guard, (values >> track & 1) == 1 ? bit : choices.not(bit));
        }
      }
      nfa.addEdge(from, guard, to);
      for (char letter = 0; letter < LETTERS; letter++) {
        if ((letter & tested) == values) {
          states.get(from).addTransition(new Transition(letter, states.get(to)));
        }
      }
    }
    nfa.addStart(choices.to(0));
    return new Twin(KERNEL.determinize(nfa), automaton(states.get(0)));
  }

  static Automaton spell(Dfa dfa) {
    List<State> states = Stream.generate(State::new).limit(dfa.states()).toList();
    for (int state = 0; state < dfa.states(); state++) {
      states.get(state).setAccept(dfa.accepting(state));
      for (char letter = 0; letter < LETTERS; letter++) {
        int next = dfa.next(state, BitSet.valueOf(new long[] {letter}));
        states.get(state).addTransition(new Transition(letter, states.get(next)));
      }
    }
    return automaton(states.get(0));
  }

  static String spell(Word word) {
    StringBuilder text = new StringBuilder();
    word.letters().forEach(l -> text.append((char) (l.isEmpty() ? 0 : l.toLongArray()[0])));
    return text.toString();
  }

  /** The automaton that reads letter b where the given one reads a, if the two are related. */
  static Automaton relabel(Automaton automaton, BiPredicate<Integer, Integer> related) {
    Map<State, State> copies = new HashMap<>();
    automaton.getStates().forEach(state -> copies.put(state, new State()));
    copies.forEach(
        (state, copy) -> {
          copy.setAccept(state.isAccept());
          for (Transition transition : state.getTransitions()) {
            for (int a = transition.getMin(); a <= transition.getMax(); a++) {
              for (int b = 0; b < LETTERS; b++) {
                if (related.test(a, b)) {
                  copy.addTransition(new Transition((char) b, copies.get(transition.getDest())));
                }
              }
            }
          }
        });
    return automaton(copies.get(automaton.getInitialState()));
  }

  private static Automaton automaton(State initial) {
    Automaton automaton = new Automaton();
    automaton.setInitialState(initial);
    automaton.setDeterministic(false);
    automaton.removeDeadTransitions();
    return automaton;
  }
}
