package org.weft.report;

import java.util.List;
import org.weft.logic.evidence.Trace;

/** A trace as a table of time against position. */
final class TraceHtml {
  private static final int MAX_CELLS = 60_000;
  private static final int MAX_ROWS = 200;

  private TraceHtml() {}

  static void write(Html html, Grid grid, List<Integer> culprits) {
    Trace trace = grid.trace();
    int width = grid.columns().size();
    html.open("div", "class", "scroll", "tabindex", 0).open("table", "class", "trace");
    header(html, grid, culprits);
    html.open("tbody");
    int next = 0;
    for (int row : grid.shownRows(Math.max(8, Math.min(MAX_ROWS, MAX_CELLS / (width + 1))))) {
      if (row > next) {
        String gap = "⋮ " + Text.count(row - next, "row") + " left out; --json has them all";
        html.open("tr", "class", grid.repeats(next - 1) ? "repeats" : "").element("th", "");
        html.element("td", gap, "class", "remark", "colspan", width + 1).close("tr");
      }
      row(html, grid, row, culprits);
      next = row + 1;
    }
    if (trace.shape() == Trace.Shape.LOOP) {
      html.open("tr", "class", "repeats").element("th", "↺", "scope", "row");
      html.element("td", grid.step(grid.rows()), "class", "step");
      html.element("td", "back to time " + trace.loop(), "class", "remark", "colspan", width);
      html.close("tr");
    }
    html.close("tbody").close("table").close("div").line();

    html.open("p", "class", "note").text("A cell that has just changed is ");
    html.element("mark", "boxed").text(". ");
    if (trace.shape() == Trace.Shape.LOOP) {
      html.text("The rows beside the bar repeat forever. ");
    } else if (trace.shape() == Trace.Shape.PREFIX) {
      html.text("The property is false whatever follows. ");
    }
    if (!culprits.isEmpty()) {
      html.text("▼ marks a position that it fails for. ");
    }
    html.text(String.join(" ", grid.notes())).close("p").line();
  }

  private static void header(Html html, Grid grid, List<Integer> culprits) {
    boolean locals = grid.columns().stream().anyMatch(column -> column.variable().local());
    int depth = locals ? 2 : 1;
    html.open("thead").open("tr");
    html.element("th", "time", "scope", "col", "rowspan", depth);
    html.element("th", "step", "scope", "col", "rowspan", depth, "class", "step");
    for (Grid.Column column : grid.columns()) {
      String name = column.variable().name();
      if (!column.variable().local()) {
        html.element("th", name, "scope", "col", "rowspan", depth, "class", "first");
      } else if (column.position() == 0) {
        html.element(
            "th", name, "scope", "colgroup", "colspan", grid.positions(), "class", "first");
      }
    }
    html.close("tr");
    if (locals) {
      html.open("tr");
      for (Grid.Column column : grid.columns()) {
        if (column.variable().local()) {
          String label = column.position() + (culprits.contains(column.position()) ? " ▼" : "");
          html.element("th", label, "scope", "col", "class", classes(column, culprits));
        }
      }
      html.close("tr");
    }
    html.close("thead").line();
  }

  private static void row(Html html, Grid grid, int row, List<Integer> culprits) {
    html.open("tr", "class", grid.repeats(row) ? "repeats" : "");
    html.element("th", Integer.toString(row), "scope", "row");
    html.element("td", grid.step(row), "class", "step");
    for (Grid.Column column : grid.columns()) {
      html.open("td", "class", classes(column, culprits));
      if (grid.changed(row, column)) {
        html.element("mark", grid.value(row, column));
      } else {
        html.text(grid.value(row, column));
      }
      html.close("td");
    }
    html.close("tr").line();
  }

  private static String classes(Grid.Column column, List<Integer> culprits) {
    boolean culprit = column.variable().local() && culprits.contains(column.position());
    return ((column.position() == 0 ? "first " : "") + (culprit ? "culprit" : "")).strip();
  }
}
