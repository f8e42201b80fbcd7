package org.weft.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.weft.logic.Configuration;
import org.weft.logic.Diagnostic;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Trace;
import org.weft.logic.evidence.Verdict;

/** Findings and traces for scripts, in the shape that docs/command-line.md gives. */
public final class JsonReport {
  private JsonReport() {}

  public static String line(FileReport report) {
    return Json.object(
        json -> {
          json.writeStringField("file", report.file());
          if (!report.errors().isEmpty()) {
            diagnostics(json, "errors", report.errors());
          }
          diagnostics(json, "warnings", report.warnings());
          json.writeArrayFieldStart("results");
          for (Finding finding : report.findings()) {
            finding(json, finding);
          }
          json.writeEndArray();
        });
  }

  /** A simulation. */
  public static String line(String file, long seed, Signature signature, Trace trace) {
    return Json.object(
        json -> {
          json.writeStringField("file", file);
          json.writeStringField("seed", Long.toString(seed));
          trace(json, signature, trace);
        });
  }

  private static void diagnostics(JsonGenerator json, String name, List<Diagnostic> diagnostics)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Diagnostic diagnostic : diagnostics) {
      json.writeString(Messages.oneLine(diagnostic));
    }
    json.writeEndArray();
  }

  private static void finding(JsonGenerator json, Finding finding) throws IOException {
    json.writeStartObject();
    json.writeStringField("property", finding.name());
    json.writeStringField("verdict", finding.word());
    if (finding.method().isPresent()) {
      json.writeStringField("method", finding.method().get());
    }
    Json.seconds(json, finding.time());
    if (finding.onlySize().isPresent()) {
      json.writeNumberField("only_size", finding.onlySize().getAsInt());
    }
    if (finding.failingSize().isPresent()) {
      json.writeNumberField("size", finding.failingSize().getAsInt());
    }
    if (!finding.culprits().isEmpty()) {
      Json.strings(json, "fails_for", finding.culprits());
    }
    if (finding.trace().isPresent()) {
      trace(json, finding.signature(), finding.trace().get());
    }
    if (finding.verdict() instanceof Verdict.Unknown unknown) {
      unknown(json, unknown);
    }
    json.writeEndObject();
  }

  private static void unknown(JsonGenerator json, Verdict.Unknown unknown) throws IOException {
    json.writeStringField("reason", unknown.reason());
    if (unknown.holdsUpTo() > 0) {
      json.writeNumberField("holds_up_to", unknown.holdsUpTo());
    }
    json.writeArrayFieldStart("attempts");
    for (Verdict.Attempt attempt : unknown.attempts()) {
      json.writeStartObject();
      json.writeStringField("method", attempt.method());
      json.writeStringField("outcome", attempt.outcome());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void trace(JsonGenerator json, Signature signature, Trace trace)
      throws IOException {
    json.writeObjectFieldStart("trace");
    json.writeStringField("kind", trace.shape().name().toLowerCase(Locale.ROOT));
    if (trace.shape() != Trace.Shape.PREFIX) {
      json.writeNumberField("loop", trace.loop());
    }
    json.writeArrayFieldStart("steps");
    for (Trace.Move move : trace.moves()) {
      json.writeString(move.step());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("arguments");
    for (Trace.Move move : trace.moves()) {
      Json.strings(json, move.arguments());
    }
    json.writeEndArray();
    json.writeArrayFieldStart("states");
    for (Configuration state : trace.states()) {
      json.writeStartObject();
      for (Variable variable : signature.variables()) {
        json.writeFieldName(variable.name());
        value(json, state, variable);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void value(JsonGenerator json, Configuration state, Variable variable)
      throws IOException {
    if (!variable.local()) {
      scalar(json, variable, Values.global(state, variable));
    } else if (state.period() == 0) {
      stretch(json, state, variable, 0, state.length());
    } else {
      int split = state.length() - state.period();
      json.writeStartObject();
      json.writeFieldName("prefix");
      stretch(json, state, variable, 0, split);
      json.writeFieldName("period");
      stretch(json, state, variable, split, state.length());
      json.writeEndObject();
    }
  }

  private static void stretch(
      JsonGenerator json, Configuration state, Variable local, int from, int to)
      throws IOException {
    json.writeStartArray();
    for (int position = from; position < to; position++) {
      scalar(json, local, Values.local(state, local, position));
    }
    json.writeEndArray();
  }

  private static void scalar(JsonGenerator json, Variable variable, String value)
      throws IOException {
    if (variable.type() instanceof Type.Bool) {
      json.writeBoolean(value.equals("true"));
    } else {
      json.writeString(value);
    }
  }
}
