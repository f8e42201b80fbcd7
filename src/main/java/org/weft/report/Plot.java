package org.weft.report;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.weft.logic.Configuration;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Trace;

/** One number of a trace against time, as SVG. The part that repeats is shaded. */
final class Plot {
  private static final int WIDTH = 300;
  private static final int HEIGHT = 130;
  private static final double LEFT = 58;
  private static final double RIGHT = WIDTH - 14;
  private static final double TOP = 12;
  private static final double BOTTOM = HEIGHT - 28;
  private static final int MAX_DOTS = 60;

  private Plot() {}

  static void write(Html html, Variable variable, Trace trace) {
    List<BigFraction> values = new ArrayList<>();
    for (Configuration state : trace.states()) {
      values.add(state.number(variable));
    }
    if (trace.shape() == Trace.Shape.LOOP) {
      values.add(values.get(trace.loop()));
    }
    Comparator<BigFraction> order = (a, b) -> a.subtract(b).signum();
    BigFraction least = Collections.min(values, order);
    BigFraction most = Collections.max(values, order);
    int last = values.size() - 1;

    html.open("figure").element("figcaption", variable.name());
    html.open(
        "svg",
        "width",
        WIDTH,
        "height",
        HEIGHT,
        "role",
        "img",
        "aria-label",
        variable.name() + " against time");
    if (trace.shape() != Trace.Shape.PREFIX) {
      double from = x(trace.loop(), last);
      html.element(
          "rect",
          "",
          "class",
          "band",
          "x",
          from,
          "y",
          TOP - 6,
          "width",
          RIGHT - from,
          "height",
          BOTTOM - TOP + 12);
    }
    String axes = "M" + (LEFT - 6) + " " + (TOP - 6) + "V" + (BOTTOM + 6) + "H" + (RIGHT + 6);
    html.element("path", "", "class", "axis", "d", axes);
    for (BigFraction bound : new LinkedHashSet<>(List.of(least, most))) {
      String label = Text.cut(Configuration.spell(bound), 7);
      html.element("text", label, "class", "end", "x", LEFT - 10, "y", y(bound, least, most));
    }
    html.element("text", "0", "x", LEFT, "y", BOTTOM + 18);
    html.element("text", "time", "x", (LEFT + RIGHT) / 2, "y", BOTTOM + 18);
    if (last > 0) {
      html.element("text", Integer.toString(last), "x", RIGHT, "y", BOTTOM + 18);
    }
    StringBuilder points = new StringBuilder();
    for (int time = 0; time <= last; time++) {
      double y = y(values.get(time), least, most);
      points.append(Html.rounded(x(time, last))).append(',').append(Html.rounded(y)).append(' ');
      if (last < MAX_DOTS) {
        html.open("circle", "class", "dot", "cx", x(time, last), "cy", y, "r", 3);
        html.element("title", "time " + time + ": " + Configuration.spell(values.get(time)));
        html.close("circle");
      }
    }
    html.element("polyline", "", "class", "curve", "points", points);
    html.close("svg").close("figure").line();
  }

  private static double x(int time, int last) {
    return LEFT + (RIGHT - LEFT) * time / Math.max(1, last);
  }

  /** Scales exactly before rounding, since the values may lie beyond a double's range. */
  private static double y(BigFraction value, BigFraction least, BigFraction most) {
    BigFraction span = most.subtract(least);
    double share =
        span.signum() == 0
            ? 0.5
            : value
                .subtract(least)
                .divide(span)
                .bigDecimalValue(4, RoundingMode.HALF_UP)
                .doubleValue();
    return BOTTOM - (BOTTOM - TOP) * share;
  }
}
