package org.weft.certify;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.weft.logic.Configuration;
import org.weft.logic.evidence.Acceptor;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Link;
import org.weft.logic.evidence.Trace;

/** Writes one certificate. */
final class CertificateWriter {
  private final StringBuilder text = new StringBuilder();

  String write(Certificate certificate) {
    line("weft-certificate", Certificate.VERSION);
    line("property", Tokens.quote(certificate.property()));
    certificate.size().ifPresent(size -> line("size", size));
    line("augmentation", keyword(certificate.augmentation()), certificate.revision());
    line("fingerprint", certificate.fingerprint());
    Evidence evidence = certificate.evidence();
    if (evidence instanceof Evidence.Proof proof) {
      line("verdict holds");
      acceptor("invariant", proof.invariant());
      proof.links().forEach(this::link);
    } else {
      line("verdict violated");
      trace(((Evidence.Refutation) evidence).trace());
    }
    if (evidence instanceof Evidence.Imitation imitation) {
      acceptor("simulation", imitation.simulation());
      imitation.steps().ifPresent(steps -> acceptor("steps", steps));
    }
    line("\nend");
    return text.toString();
  }

  static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private void link(Link link) {
    if (link instanceof Link.Split split) {
      acceptor("split", split.set());
    } else if (link instanceof Link.Order order) {
      acceptor("order", order.relation());
    } else {
      acceptor("rank", ((Link.Rank) link).bounds());
    }
  }

  private void acceptor(String role, Acceptor acceptor) {
    line("\n" + role);
    for (int k = 0; k < acceptor.bits().size(); k++) {
      Acceptor.Bit bit = acceptor.bits().get(k);
      line(
          "  bit", "b" + k, Tokens.quote(bit.variable()), "copy", bit.copy(), "index", bit.index());
    }
    for (int k = 0; k < acceptor.nodes().size(); k++) {
      Acceptor.Node node = acceptor.nodes().get(k);
      line("  node", "n" + k, "b" + node.bit(), reference(node.low()), reference(node.high()));
    }
    for (int k = 0; k < acceptor.states(); k++) {
      String kind = acceptor.accepting().get(k) ? "accepting" : "rejecting";
      line("  state", "s" + k, kind, reference(acceptor.roots().get(k)));
    }
  }

  private static String reference(int reference) {
    return reference < 0 ? "s" + ~reference : "n" + reference;
  }

  private void trace(Trace trace) {
    String from = trace.shape() == Trace.Shape.PREFIX ? "" : " from " + trace.loop();
    line("\ntrace", keyword(trace.shape()) + from);
    for (int time = 0; time < trace.states().size(); time++) {
      Configuration state = trace.states().get(time);
      String length = state.length() == 0 ? "" : " length " + state.length();
      line("  state", time + length + (state.period() == 0 ? "" : " period " + state.period()));
      new TreeMap<>(state.locals()).forEach((name, codes) -> list("    local", name, codes));
      new TreeMap<>(state.globals())
          .forEach((name, code) -> line("    global", Tokens.quote(name), code));
      new TreeMap<>(state.numbers())
          .forEach(
              (name, value) -> line("    number", Tokens.quote(name), Configuration.spell(value)));
      if (time < trace.moves().size()) {
        list("  move", trace.moves().get(time).step(), trace.moves().get(time).arguments());
      }
    }
  }

  private void list(String keyword, String name, List<Integer> values) {
    text.append(keyword).append(' ').append(Tokens.quote(name));
    values.forEach(value -> text.append(' ').append(value));
    text.append('\n');
  }

  private void line(String first, Object... rest) {
    text.append(first);
    for (Object word : rest) {
      text.append(' ').append(word);
    }
    text.append('\n');
  }
}
