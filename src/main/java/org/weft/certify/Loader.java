package org.weft.certify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Formula;
import org.weft.logic.Kind;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Acceptor;

/**
 * Reads an automaton of the evidence, and checks that it is a set of values and not of spellings.
 */
final class Loader implements Machine<Integer> {
  private final Acceptor acceptor;

  /** The evidence's nodes, and then those that arise as bits are given in another order. */
  private final List<Acceptor.Node> nodes;

  private final Map<Acceptor.Node, Integer> unique = new HashMap<>();
  private final Map<Ints, Integer> restricted = new HashMap<>();

  /** For each level and each bit of its digit, the bit's place in the evidence's list, or -1. */
  private final int[][] places;

  private Loader(Acceptor acceptor, Layout layout, List<Track> owners) {
    this.acceptor = acceptor;
    this.nodes = new ArrayList<>(acceptor.nodes());
    for (int number = 0; number < nodes.size(); number++) {
      unique.putIfAbsent(nodes.get(number), number);
    }
    this.places = new int[layout.levels()][Layout.DIGIT_BITS];
    for (int[] digit : places) {
      Arrays.fill(digit, -1);
    }
    for (int place = 0; place < owners.size(); place++) {
      int index = acceptor.bits().get(place).index();
      int low = index % Layout.DIGIT_BITS;
      int level = layout.fields().indexOf(new Layout.Field(owners.get(place), index - low));
      RejectedException.unless(places[level][low] < 0, "a bit is listed twice");
      places[level][low] = place;
    }
  }

  /** A set, with one copy, or a relation, with two; a rank's bound is on the given track. */
  static Language load(Encoding encoding, Acceptor acceptor, int copies, @Nullable Track bound) {
    checkReferences(acceptor);
    List<Track> owners = new ArrayList<>();
    for (Acceptor.Bit bit : acceptor.bits()) {
      Track track = owner(encoding, bit, copies, bound);
      RejectedException.unless(
          bit.index() >= 0 && bit.index() < Integer.SIZE && (track.size() - 1) >> bit.index() > 0,
          bit.variable() + " has no bit " + bit.index());
      owners.add(track);
    }
    Layout layout = encoding.layout(owners);
    Language language = encoding.language(layout, ~0, new Loader(acceptor, layout, owners));
    if (encoding.kind().numeric()) {
      checkSpellings(language);
    }
    return language;
  }

  private static Track owner(
      Encoding encoding, Acceptor.Bit bit, int copies, @Nullable Track bound) {
    if (bit.copy() == 0 && bit.variable().equals(Acceptor.POINT) && encoding.kind() == Kind.REAL) {
      return encoding.frame();
    } else if (bit.copy() == 0 && bit.variable().equals(Acceptor.RANK) && bound != null) {
      return bound;
    }
    RejectedException.unless(
        bit.copy() >= 0 && bit.copy() < copies, "there is no copy " + bit.copy() + " to read");
    Variable variable =
        encoding
            .signature()
            .find(bit.variable())
            .orElseThrow(() -> new RejectedException("there is no variable " + bit.variable()));
    return encoding.track(variable, bit.copy());
  }

  private static void checkReferences(Acceptor acceptor) {
    int states = acceptor.states();
    boolean sound = states > 0 && acceptor.accepting().size() == states;
    for (int number = 0; sound && number < acceptor.nodes().size(); number++) {
      Acceptor.Node node = acceptor.nodes().get(number);
      sound = node.bit() >= 0 && node.bit() < acceptor.bits().size();
      for (int child : List.of(node.low(), node.high())) {
        sound &=
            child < 0
                ? ~child < states
                : child < number && acceptor.nodes().get(child).bit() > node.bit();
      }
    }
    for (int root : acceptor.roots()) {
      sound &= root < 0 ? ~root < states : root < acceptor.nodes().size();
    }
    RejectedException.unless(sound, "the decision diagram is malformed");
  }

  private static void checkSpellings(Language language) {
    for (Language side : List.of(language, language.not())) {
      RejectedException.unless(
          side.covers(side.shortened()), "the automaton is not closed under padding");
    }
    Encoding encoding = language.encoding();
    for (Track number : language.layout().tracks()) {
      if (number.isNumber() && encoding.kind() == Kind.REAL) {
        Track other = new Track(number.order(), number.copy() + 2, number.role(), number.size());
        Language equal = NumberAtoms.compare(encoding, number, Formula.Comparison.EQUAL, other);
        RejectedException.unless(
            language.renamed(track -> track.equals(number) ? other : track).covers(language, equal),
            "the automaton tells the two expansions of a number apart");
      }
    }
  }

  @Override
  public Integer step(Integer from, int level, int digit) {
    int reference = level == 0 ? acceptor.roots().get(~from) : from;
    for (int k = 0; k < Layout.DIGIT_BITS; k++) {
      reference = restrict(reference, places[level][k], digit >> k & 1);
    }
    return reference;
  }

  @Override
  public boolean accepts(Integer reference) {
    return acceptor.accepting().get(~reference);
  }

  private int restrict(int reference, int bit, int value) {
    if (reference < 0 || nodes.get(reference).bit() > bit) {
      return reference;
    }
    Acceptor.Node node = nodes.get(reference);
    if (node.bit() == bit) {
      return value == 1 ? node.high() : node.low();
    }
    Ints question = new Ints(reference, bit, value);
    Integer answer = restricted.get(question);
    if (answer == null) {
      int low = restrict(node.low(), bit, value);
      int high = restrict(node.high(), bit, value);
      answer = low == high ? low : number(new Acceptor.Node(node.bit(), low, high));
      restricted.put(question, answer);
    }
    return answer;
  }

  private int number(Acceptor.Node node) {
    Integer known = unique.putIfAbsent(node, nodes.size());
    if (known != null) {
      return known;
    }
    nodes.add(node);
    return nodes.size() - 1;
  }
}
