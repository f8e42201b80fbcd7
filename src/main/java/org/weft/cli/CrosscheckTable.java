package org.weft.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.weft.backend.Conclusion;
import org.weft.backend.run.Opinion;
import org.weft.backend.run.Opinion.Standing;
import org.weft.logic.Model;
import org.weft.logic.evidence.Verdict;
import org.weft.report.Finding;
import org.weft.report.Json;
import org.weft.report.Messages;
import org.weft.report.Style;
import org.weft.report.Text;

/** Who says what, as text that grows property by property, or as one line of JSON. */
final class CrosscheckTable {
  private static final int WIDEST_NAME = 40;
  private static final int TOOL_WIDTH = 7;
  private static final int RESULT_WIDTH = 16;
  private static final int TIME_WIDTH = 10;

  private final Model model;
  private final Style style;
  private final int nameWidth;
  private final List<Row> rows = new ArrayList<>();

  private record Row(Finding finding, List<Opinion> opinions) {}

  CrosscheckTable(Model model, Style style) {
    this.model = model;
    this.style = style;
    int widest =
        model.properties().stream().mapToInt(p -> Text.width(Text.safe(p.name()))).max().orElse(0);
    this.nameWidth = Math.min(WIDEST_NAME, Math.max(widest, "property".length()));
  }

  String head() {
    return style.strong(line("property", "tool", "result", text -> text, "time", "how"));
  }

  /** Records a property, and gives its lines. */
  List<String> add(Finding finding, List<Opinion> opinions) {
    rows.add(new Row(finding, opinions));
    String how =
        finding.verdict() instanceof Verdict.Unknown unknown
            ? unknown.reason()
            : finding.method().orElse("");
    List<String> lines = new ArrayList<>();
    lines.add(
        line(
            finding.name(),
            "weft",
            finding.word(),
            style::strong,
            Text.seconds(finding.time()),
            how));
    for (Opinion opinion : opinions) {
      UnaryOperator<String> paint =
          switch (opinion.standing()) {
            case CONFIRMED -> style::good;
            case CONTRADICTED -> style::bad;
            case ANSWERED, NO_ANSWER -> style::notice;
            case NOT_APPLICABLE, NOT_INSTALLED -> style::faint;
          };
      String time = opinion.time().isZero() ? "" : Text.seconds(opinion.time());
      lines.add(
          line("", opinion.tool().id(), opinion.standing().words(), paint, time, how(opinion)));
    }
    return lines;
  }

  private String line(
      String name,
      String tool,
      String result,
      UnaryOperator<String> paint,
      String time,
      String how) {
    return (Text.pad(Text.safe(name), nameWidth)
            + "  "
            + Text.pad(tool, TOOL_WIDTH)
            + paint.apply(result)
            + " ".repeat(RESULT_WIDTH - result.length())
            + Text.pad(time, TIME_WIDTH)
            + Text.safe(how))
        .stripTrailing();
  }

  private static String how(Opinion opinion) {
    String detail = opinion.detail();
    return switch (opinion.conclusion()) {
      case HOLDS, VIOLATED -> "decided alone: " + verdict(opinion);
      case EVIDENCE_ACCEPTED -> "checked our evidence";
      case EVIDENCE_REJECTED -> "rejected our evidence" + (detail.isEmpty() ? "" : "; " + detail);
      case OPEN -> opinion.standing() == Standing.NOT_INSTALLED ? "" : detail;
    };
  }

  private static String verdict(Opinion opinion) {
    return opinion.conclusion().name().toLowerCase(Locale.ROOT);
  }

  /** How many properties some tool has this standing on. */
  long count(Standing standing) {
    return rows.stream()
        .filter(row -> row.opinions().stream().anyMatch(each -> each.standing() == standing))
        .count();
  }

  /** The tally, how to get the missing tools, and where the files of contradictions are. */
  List<String> foot() {
    Set<String> lines = new LinkedHashSet<>(List.of(""));
    lines.add(
        count(Standing.CONFIRMED)
            + " of "
            + rows.size()
            + " confirmed, "
            + count(Standing.CONTRADICTED)
            + " contradicted");
    for (Row row : rows) {
      for (Opinion opinion : row.opinions()) {
        String tool = opinion.tool().id();
        if (opinion.standing() == Standing.NOT_INSTALLED) {
          lines.add(tool + ": " + opinion.detail());
        }
        String subject = tool + "'s input and output for " + row.finding().name();
        opinion.files().ifPresent(folder -> lines.add(subject + " are kept in " + folder));
      }
    }
    return lines.stream().map(Text::safe).toList();
  }

  String json(String file) {
    return Json.object(
        json -> {
          json.writeStringField("file", file);
          Json.strings(json, "warnings", model.warnings().stream().map(Messages::oneLine).toList());
          json.writeArrayFieldStart("results");
          for (Row row : rows) {
            write(json, row);
          }
          json.writeEndArray();
        });
  }

  private static void write(JsonGenerator json, Row row) throws IOException {
    Finding finding = row.finding();
    json.writeStartObject();
    json.writeStringField("property", finding.name());
    json.writeStringField("verdict", finding.word());
    if (finding.verdict() instanceof Verdict.Unknown unknown) {
      json.writeStringField("reason", unknown.reason());
    } else {
      json.writeStringField("method", finding.method().orElseThrow());
    }
    Json.seconds(json, finding.time());
    json.writeArrayFieldStart("tools");
    for (Opinion opinion : row.opinions()) {
      write(json, opinion);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, Opinion opinion) throws IOException {
    json.writeStartObject();
    json.writeStringField("tool", opinion.tool().id());
    json.writeStringField("status", opinion.standing().words());
    if (opinion.conclusion() != Conclusion.OPEN) {
      json.writeStringField("basis", opinion.alone() ? "alone" : "evidence");
    }
    if (opinion.alone()) {
      json.writeStringField("verdict", verdict(opinion));
    }
    Json.seconds(json, opinion.time());
    if (!opinion.detail().isEmpty()) {
      json.writeStringField("reason", opinion.detail());
    }
    if (opinion.files().isPresent()) {
      json.writeStringField("files", opinion.files().get().toString());
    }
    json.writeEndObject();
  }
}
