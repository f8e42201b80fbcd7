package org.weft.report;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A small automaton as SVG. The states lie on a line; edges that go right arch above it and those
 * that go left below, so that no edge passes through a state. A long label is replaced by a key.
 */
final class Drawing {
  static final int MAX_STATES = 14;
  static final int MAX_EDGES = 48;

  private static final int MAX_INLINE_LABEL = 14;
  private static final int MAX_UNFOLDED_KEYS = 1200;
  private static final double RADIUS = 16;
  private static final double MARGIN = 64;

  private final Machine machine;
  private final Html html;

  /** The key of each long label. */
  private final Map<String, String> keys = new LinkedHashMap<>();

  private final double spacing;
  private final double level;

  private Drawing(Html html, Machine machine) {
    this.html = html;
    this.machine = machine;
    boolean inline =
        machine.edges().stream().allMatch(edge -> Text.width(edge.label()) <= MAX_INLINE_LABEL);
    double above = RADIUS;
    for (Machine.Edge edge : machine.edges()) {
      if (!inline) {
        keys.putIfAbsent(edge.label(), key(keys.size()));
      }
      above = Math.max(above, edge.to() >= edge.from() ? height(edge) : 0);
    }
    spacing = inline ? 150 : Math.min(130, 900.0 / machine.states());
    level = above + 20;
  }

  static void write(Html html, Machine machine) {
    new Drawing(html, machine).write();
  }

  private static String key(int number) {
    return (char) ('a' + number % 26) + (number < 26 ? "" : Integer.toString(number / 26));
  }

  /** How far from the line an edge gets. */
  private static double height(Machine.Edge edge) {
    int span = Math.abs(edge.to() - edge.from());
    if (span == 0) {
      return 44;
    }
    return edge.to() > edge.from() ? (span == 1 ? 0 : 46 + 16 * span) : 16 + 18 * span;
  }

  private void write() {
    double below = RADIUS;
    for (Machine.Edge edge : machine.edges()) {
      below = Math.max(below, edge.to() < edge.from() ? height(edge) : 0);
    }
    html.open("div", "class", "scroll", "tabindex", 0);
    html.open(
        "svg",
        "width",
        x(machine.states() - 1) + MARGIN,
        "height",
        level + below + 22,
        "role",
        "img",
        "aria-label",
        "automaton with " + Text.count(machine.states(), "state"));
    arrow("M" + point(x(0) - 44, level) + "H" + (x(0) - RADIUS), x(0) - RADIUS, level, 0);
    for (Machine.Edge edge : machine.edges()) {
      edge(edge);
    }
    for (Machine.Edge edge : machine.edges()) {
      double y = edge.to() >= edge.from() ? level - height(edge) - 9 : level + height(edge) + 9;
      html.element(
          "text",
          keys.getOrDefault(edge.label(), edge.label()),
          "class",
          "label",
          "x",
          (x(edge.from()) + x(edge.to())) / 2,
          "y",
          y);
    }
    for (int state = 0; state < machine.states(); state++) {
      html.element("circle", "", "class", "state", "cx", x(state), "cy", level, "r", RADIUS);
      if (machine.accepting().get(state)) {
        html.element("circle", "", "class", "state", "cx", x(state), "cy", level, "r", RADIUS - 4);
      }
      html.element("text", Integer.toString(state), "x", x(state), "y", level);
    }
    html.close("svg").close("div").line();
    if (!keys.isEmpty()) {
      boolean brief = keys.keySet().stream().mapToInt(String::length).sum() <= MAX_UNFOLDED_KEYS;
      html.open("details", "open", brief ? "open" : "").element("summary", "The edges' labels");
      html.open("dl", "class", "keys");
      keys.forEach((label, key) -> html.element("dt", key).element("dd", Text.cut(label, 2000)));
      html.close("dl").close("details").line();
    }
  }

  /** A cubic curve, whose two inner control points lie 4/3 as far out as its middle. */
  private void edge(Machine.Edge edge) {
    double from = x(edge.from());
    double to = x(edge.to());
    if (edge.to() == edge.from() + 1) {
      arrow("M" + point(from + RADIUS, level) + "H" + (to - RADIUS), to - RADIUS, level, 0);
      return;
    }
    boolean loop = edge.from() == edge.to();
    double side = edge.to() >= edge.from() ? -1 : 1;
    double inset = loop ? -6 : 12 * Math.signum(to - from);
    double lean = loop ? -16 : (to - from) / 5;
    double rim = level + side * Math.sqrt(RADIUS * RADIUS - inset * inset);
    double far = rim + (level + side * height(edge) - rim) * 4 / 3;
    String curve =
        "M"
            + point(from + inset, rim)
            + "C"
            + point(from + inset + lean, far)
            + " "
            + point(to - inset - lean, far)
            + " "
            + point(to - inset, rim);
    arrow(curve, to - inset, rim, Math.atan2(rim - far, lean));
  }

  private void arrow(String path, double x, double y, double angle) {
    html.element("path", "", "class", "edge", "d", path);
    String turn =
        "translate(" + point(x, y) + ") rotate(" + Math.round(Math.toDegrees(angle)) + ")";
    html.element("path", "", "class", "tip", "d", "M0 0L-9 -3.5V3.5Z", "transform", turn);
  }

  private double x(int state) {
    return MARGIN + spacing * state;
  }

  private static String point(double x, double y) {
    return Html.rounded(x) + " " + Html.rounded(y);
  }
}
