package org.weft.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Acceptor;

/** Sets and relations in the modelling language, DOT and HOA. Notes become comments. */
public final class AutomatonText {
  private AutomatonText() {}

  /**
   * An {@code automaton} declaration. For arrays and streams it can be pasted into the model.
   *
   * @param spell as for {@link Machine#of}
   */
  public static List<String> weft(
      String name, List<String> notes, Machine machine, UnaryOperator<String> spell) {
    List<String> lines = comments(notes, machine);
    for (Variable variable : machine.signature().variables()) {
      for (int copy = 0; copy < 2 && variable.type() instanceof Type.Position; copy++) {
        String cell = spell.apply(variable.name());
        String pointer = Labels.pointer(cell, copy);
        if (machine.edges().stream().anyMatch(edge -> edge.label().contains(pointer))) {
          lines.add("define " + pointer + "(i) = " + cell + (copy == 0 ? "" : "'") + " = i");
        }
      }
    }
    lines.add("automaton " + name + " {");
    lines.add("  start s0");
    List<String> accepting = new ArrayList<>();
    for (int state = 0; state < machine.states(); state++) {
      if (machine.accepting().get(state)) {
        accepting.add("s" + state);
      }
    }
    lines.add("  accept " + (accepting.isEmpty() ? "unreachable" : Text.list(accepting)));
    for (Machine.Edge edge : machine.edges()) {
      String label = edge.label().equals(Labels.ALL) ? "." : "[" + Text.safe(edge.label()) + "]";
      lines.add("  s" + edge.from() + " -> s" + edge.to() + " : " + label);
    }
    if (accepting.isEmpty()) {
      lines.add("  s0 -> unreachable : [false]");
    }
    lines.add("}");
    return lines;
  }

  public static List<String> dot(String name, List<String> notes, Machine machine) {
    List<String> lines = comments(notes, machine);
    lines.add("digraph " + quoted(name) + " {");
    lines.add("  rankdir=LR;");
    lines.add("  start [shape=point];");
    for (int state = 0; state < machine.states(); state++) {
      String shape = machine.accepting().get(state) ? "doublecircle" : "circle";
      lines.add("  " + state + " [shape=" + shape + "];");
    }
    lines.add("  start -> 0;");
    for (Machine.Edge edge : machine.edges()) {
      // Graphviz reads entities in labels.
      String label = quoted(edge.label().replaceAll("&(?! )", "&amp;"));
      lines.add("  " + edge.from() + " -> " + edge.to() + " [label=" + label + "];");
    }
    lines.add("}");
    return lines;
  }

  /**
   * The acceptor bit for bit: a proposition for each bit, and an alias for each node, so that the
   * text is no larger than the diagram times the states.
   */
  public static List<String> hoa(String title, Signature signature, Acceptor acceptor) {
    Diagram diagram = new Diagram(acceptor, () -> {});
    Map<Integer, String> aliases = new LinkedHashMap<>();
    List<String> body = new ArrayList<>();
    for (int state = 0; state < acceptor.states(); state++) {
      body.add("State: " + state + (acceptor.accepting().get(state) ? " {0}" : ""));
      for (int target : diagram.targets(diagram.root(state))) {
        int letters = diagram.leadingTo(diagram.root(state), target);
        for (int node : diagram.below(letters)) {
          if (node >= 0) {
            aliases.computeIfAbsent(node, key -> test(diagram, key));
          }
        }
        body.add("[" + alias(letters) + "] " + target);
      }
    }
    StringBuilder propositions = new StringBuilder("AP: " + acceptor.bits().size());
    for (Acceptor.Bit bit : acceptor.bits()) {
      String cell = bit.variable() + (bit.copy() == 0 ? "" : "'");
      propositions.append(' ').append(quoted(cell + "." + bit.index()));
    }
    List<String> lines = new ArrayList<>();
    lines.add("HOA: v1");
    lines.add("name: " + quoted(title));
    if (!signature.kind().infiniteWords()) {
      lines.add("/* The words are finite: one is accepted if it ends in a marked state. */");
    }
    lines.addAll(List.of("States: " + acceptor.states(), "Start: 0", propositions.toString()));
    aliases.forEach((node, test) -> lines.add("Alias: " + alias(node) + " " + test));
    lines.addAll(List.of("acc-name: Buchi", "Acceptance: 1 Inf(0)"));
    lines.add("properties: trans-labels explicit-labels state-acc deterministic complete");
    lines.add("--BODY--");
    lines.addAll(body);
    lines.add("--END--");
    return lines;
  }

  private static String test(Diagram diagram, int node) {
    List<String> cases = new ArrayList<>();
    for (boolean set : List.of(false, true)) {
      int rest = set ? diagram.high(node) : diagram.low(node);
      if (rest != Diagram.OTHER) {
        cases.add((set ? "" : "!") + diagram.bit(node) + (rest < 0 ? "" : " & " + alias(rest)));
      }
    }
    return String.join(" | ", cases);
  }

  private static String alias(int reference) {
    return reference < 0 ? "t" : "@n" + reference;
  }

  private static List<String> comments(List<String> notes, Machine machine) {
    List<String> lines = new ArrayList<>();
    for (List<String> part : List.of(notes, machine.legend())) {
      for (String note : part) {
        lines.add("// " + Text.safe(note));
      }
    }
    return lines;
  }

  private static String quoted(String text) {
    return '"' + Text.safe(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
