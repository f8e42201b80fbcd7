package org.weft.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.weft.logic.Signature;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Trace;

/**
 * A trace for a terminal. It is a grid if that fits, then a grid of the cells that change, and
 * otherwise a list of each step's changes.
 */
public final class TraceText {
  private static final int MAX_WIDTH = 110;
  private static final int MAX_ROWS = 60;

  private final Grid grid;
  private final Style style;
  private final List<Integer> rows;
  private final List<String> lines = new ArrayList<>();
  private final int timeWidth;
  private final int stepWidth;

  private TraceText(Grid grid, Style style, boolean whole) {
    this.grid = grid;
    this.style = style;
    rows = grid.shownRows(whole ? Integer.MAX_VALUE : MAX_ROWS);
    timeWidth = Math.max("time".length(), Integer.toString(grid.rows()).length());
    int widest = "step".length();
    for (Trace.Move move : grid.trace().moves()) {
      widest = Math.max(widest, Text.width(Text.safe(Values.move(move))));
    }
    stepWidth = widest;
  }

  /** The lines; unless {@code whole} is set, the middle of a long trace is left out. */
  public static List<String> lines(Signature signature, Trace trace, Style style, boolean whole) {
    TraceText text = new TraceText(new Grid(signature, trace), style, whole);
    text.write();
    return text.lines;
  }

  private void write() {
    List<Grid.Column> changing = new ArrayList<>();
    List<Grid.Column> constant = new ArrayList<>();
    for (Grid.Column column : grid.columns()) {
      (grid.constant(column) ? constant : changing).add(column);
    }
    if (fits(grid.columns())) {
      table(grid.columns());
    } else if (!changing.isEmpty() && fits(changing)) {
      table(changing);
      wrap("   Throughout: ", assignments(0, constant, " = "));
    } else {
      changes();
    }
    for (String note : grid.notes()) {
      lines.add("   " + note);
    }
  }

  private boolean fits(List<Grid.Column> columns) {
    int total = margin("", "", "").length();
    for (int width : widths(columns)) {
      total += width;
    }
    return total <= MAX_WIDTH;
  }

  /** Each column has room for a mark and a space, and each variable for its name. */
  private int[] widths(List<Grid.Column> columns) {
    int[] widths = new int[columns.size()];
    int group = 0;
    for (int k = 0; k < widths.length; k++) {
      Grid.Column column = columns.get(k);
      widths[k] = Integer.toString(column.position()).length() + 2;
      for (int row : rows) {
        widths[k] = Math.max(widths[k], Text.width(Text.safe(grid.value(row, column))) + 2);
      }
      group += widths[k];
      if (k + 1 == widths.length || columns.get(k + 1).variable() != column.variable()) {
        widths[k] += 1 + Math.max(0, Text.width(Text.safe(column.variable().name())) + 1 - group);
        group = 0;
      }
    }
    return widths;
  }

  private void table(List<Grid.Column> columns) {
    int[] widths = widths(columns);
    StringBuilder names = new StringBuilder();
    StringBuilder positions = new StringBuilder();
    int offset = 0;
    for (int k = 0; k < widths.length; k++) {
      Variable variable = columns.get(k).variable();
      if (k == 0 || columns.get(k - 1).variable() != variable) {
        names.append(" ".repeat(offset - Text.width(names.toString())));
        names.append(Text.safe(variable.name()));
      }
      positions.append(Text.pad(variable.local() ? "" + columns.get(k).position() : "", widths[k]));
      offset += widths[k];
    }
    if (positions.toString().isBlank()) {
      header(margin("", "time", "step") + names);
    } else {
      header(margin("", "", "") + names);
      header(margin("", "time", "step") + positions);
    }
    body(row -> lines.add((margin(row) + cells(row, columns, widths)).stripTrailing()));
  }

  private String cells(int row, List<Grid.Column> columns, int[] widths) {
    StringBuilder cells = new StringBuilder();
    for (int k = 0; k < widths.length; k++) {
      boolean changed = grid.changed(row, columns.get(k));
      String value = Text.safe(grid.value(row, columns.get(k))) + (changed ? "*" : "");
      cells.append(changed ? style.notice(value) : value);
      cells.append(" ".repeat(widths[k] - Text.width(value)));
    }
    return cells.toString();
  }

  private void changes() {
    header(margin("", "time", "step") + "changes");
    body(
        row -> {
          boolean afresh = Collections.binarySearch(rows, row - 1) < 0;
          List<Grid.Column> told = new ArrayList<>();
          for (Grid.Column column : grid.columns()) {
            if (afresh || grid.changed(row, column)) {
              told.add(column);
            }
          }
          wrap(margin(row), assignments(row, told, afresh ? " = " : " := "));
        });
  }

  /** Neighbouring cells of one variable and value are told as one range. */
  private List<String> assignments(int row, List<Grid.Column> columns, String sign) {
    List<String> told = new ArrayList<>();
    int from = 0;
    while (from < columns.size()) {
      Grid.Column first = columns.get(from);
      String value = grid.value(row, first);
      int end = from + 1;
      while (end < columns.size()
          && columns.get(end).variable() == first.variable()
          && columns.get(end).position() == first.position() + end - from
          && grid.value(row, columns.get(end)).equals(value)) {
        end++;
      }
      String range = first.position() + ".." + columns.get(end - 1).position();
      String name = end == from + 1 ? first.name() : first.variable().name() + "[" + range + "]";
      told.add(Text.safe(name + sign + value));
      from = end;
    }
    return told;
  }

  private void wrap(String margin, List<String> items) {
    String line = margin;
    for (int k = 0; k < items.size(); k++) {
      String item = items.get(k) + (k + 1 < items.size() ? ", " : "");
      if (k > 0 && Text.width(line) + Text.width(item) > MAX_WIDTH) {
        lines.add(line.stripTrailing());
        line = Text.pad(margin.startsWith(" ") ? "" : "│", Text.width(margin));
      }
      line += item;
    }
    lines.add(line.stripTrailing());
  }

  private void body(IntConsumer writeRow) {
    int next = 0;
    for (int row : rows) {
      if (row > next) {
        String gap = Text.count(row - next, "row") + " left out; --full-trace shows them";
        lines.add(Text.pad(grid.repeats(next - 1) ? "│" : "", 3) + style.faint("   ⋮  " + gap));
      }
      writeRow.accept(row);
      next = row + 1;
    }
    if (grid.trace().shape() == Trace.Shape.LOOP) {
      lines.add(margin("└─", "", grid.step(grid.rows())) + "back to time " + grid.trace().loop());
    }
  }

  private void header(String line) {
    lines.add(style.faint(line.stripTrailing()));
  }

  private String margin(int row) {
    String bracket = "";
    if (grid.repeats(row)) {
      boolean open = grid.trace().shape() == Trace.Shape.UNBOUNDED;
      if (row == grid.trace().loop()) {
        bracket = open ? "┌─" : "┌>";
      } else {
        bracket = open && row == grid.rows() - 1 ? "└─" : "│";
      }
    }
    return margin(bracket, Integer.toString(row), grid.step(row));
  }

  private String margin(String bracket, String time, String step) {
    return Text.pad(bracket, 3 + timeWidth - time.length())
        + time
        + "  "
        + Text.pad(Text.safe(step), stepWidth + 2);
  }
}
