package org.weft.certify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.weft.logic.Configuration;
import org.weft.logic.Query;
import org.weft.logic.evidence.Acceptor;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Link;
import org.weft.logic.evidence.Trace;

/** Reads one certificate. Whether it fits a model is for the checker to say. */
final class CertificateParser {
  private static final int FINGERPRINT_DIGITS = 64;

  private final Tokens tokens;

  /** The highest state that the automaton being read refers to, and where it first does. */
  private int highestState;

  private int highestOffset;

  CertificateParser(Tokens tokens) {
    this.tokens = tokens;
  }

  Certificate certificate() {
    if (!tokens.skip("weft-certificate")) {
      throw tokens.error("this is not a certificate, which would start with 'weft-certificate'");
    }
    upTo(Certificate.VERSION, "version");
    tokens.expect("property");
    String property = tokens.name();
    OptionalInt size =
        tokens.skip("size")
            ? OptionalInt.of(tokens.numbered("", 1, Integer.MAX_VALUE, "a size of 1 or more"))
            : OptionalInt.empty();
    tokens.expect("augmentation");
    Query.Augmentation augmentation = oneOf(Query.Augmentation.values());
    int revision = upTo(Certificate.REVISION, "revision");
    tokens.expect("fingerprint");
    String fingerprint = tokens.take(this::fingerprint);
    tokens.expect("verdict");
    Evidence evidence = evidence();
    tokens.expect("end");
    if (!tokens.atEnd()) {
      throw tokens.expected("nothing after 'end'");
    }
    return new Certificate(property, size, augmentation, revision, fingerprint, evidence);
  }

  private int upTo(int latest, String what) {
    int offset = tokens.offset();
    int number = tokens.numbered("", 1, Integer.MAX_VALUE, "a " + what + " number");
    if (number > latest) {
      throw tokens.errorAt(
          offset, what + " " + number + " needs a later release; this one reads up to " + latest);
    }
    return number;
  }

  private String fingerprint(String word) {
    if (word.length() != FINGERPRINT_DIGITS || !word.chars().allMatch(HexFormat::isHexDigit)) {
      throw tokens.expected(FINGERPRINT_DIGITS + " hexadecimal digits");
    }
    return word;
  }

  private <E extends Enum<E>> E oneOf(E[] constants) {
    List<String> names = new ArrayList<>();
    for (E constant : constants) {
      if (tokens.skip(CertificateWriter.keyword(constant))) {
        return constant;
      }
      names.add("'" + CertificateWriter.keyword(constant) + "'");
    }
    throw tokens.expected(String.join(" or ", names));
  }

  private boolean either(String yes, String no) {
    boolean first = tokens.skip(yes);
    if (!first && !tokens.skip(no)) {
      throw tokens.expected("'" + yes + "' or '" + no + "'");
    }
    return first;
  }

  private Evidence evidence() {
    if (either("holds", "violated")) {
      tokens.expect("invariant");
      return new Evidence.Proof(acceptor(), links());
    }
    Trace trace = trace();
    if (trace.shape() != Trace.Shape.UNBOUNDED) {
      return new Evidence.Execution(trace);
    }
    tokens.expect("simulation");
    Acceptor simulation = acceptor();
    return new Evidence.Imitation(
        trace, simulation, tokens.skip("steps") ? Optional.of(acceptor()) : Optional.empty());
  }

  private List<Link> links() {
    List<Link> links = new ArrayList<>();
    while (true) {
      if (tokens.skip("split")) {
        links.add(new Link.Split(acceptor()));
      } else if (tokens.skip("order")) {
        links.add(new Link.Order(acceptor()));
      } else if (tokens.skip("rank")) {
        links.add(new Link.Rank(acceptor()));
      } else {
        return links;
      }
    }
  }

  private Acceptor acceptor() {
    highestState = 0;
    highestOffset = tokens.offset();
    List<Acceptor.Bit> bits = new ArrayList<>();
    while (tokens.skip("bit")) {
      tokens.expect("b" + bits.size());
      String variable = tokens.name();
      tokens.expect("copy");
      int copy = tokens.natural();
      tokens.expect("index");
      bits.add(new Acceptor.Bit(variable, copy, tokens.natural()));
    }
    List<Acceptor.Node> nodes = new ArrayList<>();
    while (tokens.skip("node")) {
      tokens.expect("n" + nodes.size());
      int bit = tokens.numbered("b", 0, bits.size() - 1, "a bit that is listed above");
      nodes.add(new Acceptor.Node(bit, reference(nodes.size()), reference(nodes.size())));
    }
    List<Integer> roots = new ArrayList<>();
    List<Boolean> accepting = new ArrayList<>();
    tokens.expect("state");
    do {
      tokens.expect("s" + roots.size());
      accepting.add(either("accepting", "rejecting"));
      roots.add(reference(nodes.size()));
    } while (tokens.skip("state"));
    if (highestState >= roots.size()) {
      throw tokens.errorAt(highestOffset, "this automaton has no state s" + highestState);
    }
    return new Acceptor(bits, nodes, roots, accepting);
  }

  private int reference(int nodes) {
    String what = "a state, or a node that is listed above";
    if (tokens.startsWith("n")) {
      return tokens.numbered("n", 0, nodes - 1, what);
    }
    int offset = tokens.offset();
    int state = tokens.numbered("s", 0, Integer.MAX_VALUE, what);
    if (state > highestState) {
      highestState = state;
      highestOffset = offset;
    }
    return ~state;
  }

  private Trace trace() {
    tokens.expect("trace");
    Trace.Shape shape = oneOf(Trace.Shape.values());
    int loop = -1;
    if (shape != Trace.Shape.PREFIX) {
      tokens.expect("from");
      loop = tokens.natural();
    }
    List<Configuration> states = new ArrayList<>();
    List<Trace.Move> moves = new ArrayList<>();
    tokens.expect("state");
    do {
      tokens.expect(Integer.toString(states.size()));
      states.add(configuration());
      if (tokens.skip("move")) {
        moves.add(new Trace.Move(tokens.name(), naturals()));
      }
    } while (moves.size() == states.size() && tokens.skip("state"));
    if (tokens.startsWith("state")) {
      throw tokens.expected("'move'");
    }
    return new Trace(shape, states, moves, loop);
  }

  private Configuration configuration() {
    int length = tokens.skip("length") ? tokens.natural() : 0;
    int period = tokens.skip("period") ? tokens.natural() : 0;
    return new Configuration(
        length,
        period,
        values("local", this::naturals),
        values("global", tokens::natural),
        values("number", tokens::fraction));
  }

  private <V> Map<String, V> values(String keyword, Supplier<V> value) {
    Map<String, V> values = new HashMap<>();
    while (tokens.skip(keyword)) {
      int offset = tokens.offset();
      if (values.put(tokens.name(), value.get()) != null) {
        throw tokens.errorAt(offset, "this variable has two values in one state");
      }
    }
    return values;
  }

  private List<Integer> naturals() {
    List<Integer> values = new ArrayList<>();
    while (tokens.atNumber()) {
      values.add(tokens.natural());
    }
    return List.copyOf(values);
  }
}
