package org.weft.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.weft.logic.Configuration;
import org.weft.logic.Kind;
import org.weft.logic.Signature;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Trace;

/** A trace as a table: a row for each configuration, a column for each of the user's cells. */
final class Grid {
  /** The longest common period of a stream's configurations that is spelt out. */
  private static final int MAX_PERIOD = 64;

  /** A global variable, or a local one at a position. */
  record Column(Variable variable, int position) {
    String name() {
      return variable.local() ? variable.name() + "[" + position + "]" : variable.name();
    }
  }

  private final Trace trace;
  private final List<Column> columns = new ArrayList<>();
  private final int positions;
  private final long period;

  Grid(Signature signature, Trace trace) {
    this.trace = trace;
    int prefix = 0;
    int longest = 0;
    long common = signature.kind() == Kind.STREAM ? 1 : 0;
    for (Configuration state : trace.states()) {
      prefix = Math.max(prefix, state.length() - state.period());
      longest = Math.max(longest, state.length());
      if (state.period() > 0 && common <= MAX_PERIOD) {
        BigInteger shared = BigInteger.valueOf(common).gcd(BigInteger.valueOf(state.period()));
        common *= state.period() / shared.intValue();
      }
    }
    period = common;
    positions = period > MAX_PERIOD ? longest : prefix + (int) period;
    for (Variable variable : signature.variables()) {
      for (int position = 0; position < (variable.local() ? positions : 1); position++) {
        columns.add(new Column(variable, position));
      }
    }
  }

  Trace trace() {
    return trace;
  }

  List<Column> columns() {
    return columns;
  }

  int positions() {
    return positions;
  }

  int rows() {
    return trace.states().size();
  }

  String value(int row, Column column) {
    Configuration state = trace.states().get(row);
    return column.variable().local()
        ? Values.local(state, column.variable(), column.position())
        : Values.global(state, column.variable());
  }

  boolean changed(int row, Column column) {
    return row > 0 && !value(row, column).equals(value(row - 1, column));
  }

  boolean constant(Column column) {
    for (int row = 1; row < rows(); row++) {
      if (changed(row, column)) {
        return false;
      }
    }
    return true;
  }

  /** The step that led to the row; one past the last row, the step that closes a loop. */
  String step(int row) {
    return row == 0 ? "init" : Values.move(trace.moves().get(row - 1));
  }

  boolean repeats(int row) {
    return trace.shape() != Trace.Shape.PREFIX && row >= trace.loop();
  }

  /**
   * The rows to show, at most about {@code limit}: those near the start, the end and the loop's
   * start.
   */
  List<Integer> shownRows(int limit) {
    List<Integer> shown = new ArrayList<>();
    int near = limit / 4;
    for (int row = 0; row < rows(); row++) {
      boolean nearLoop = trace.loop() >= 0 && Math.abs(row - trace.loop()) <= near / 2;
      if (rows() <= limit || row < near || row >= rows() - near || nearLoop) {
        shown.add(row);
      }
    }
    return shown;
  }

  /** Sentences on how the words and the execution go on beyond the table. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (period > MAX_PERIOD) {
      notes.add("Each word goes on forever; --json gives its period.");
    } else if (period == 1) {
      notes.add("Each word goes on forever as at position " + (positions - 1) + ".");
    } else if (period > 1) {
      notes.add(
          "Each word repeats positions "
              + (positions - period)
              + " to "
              + (positions - 1)
              + " forever.");
    }
    if (trace.shape() == Trace.Shape.UNBOUNDED) {
      notes.add(
          "The steps from time "
              + trace.loop()
              + " to "
              + (rows() - 1)
              + " can be imitated forever, with no need to repeat a configuration.");
    }
    return notes;
  }
}
