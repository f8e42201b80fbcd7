package org.weft.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.weft.logic.Diagnostic;
import org.weft.logic.Signature;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Evidence;
import org.weft.logic.evidence.Trace;
import org.weft.logic.evidence.Verdict;

/** One page with the verdicts, traces and invariants. It runs no script and loads nothing. */
public final class HtmlReport {
  private static final long LABELLING_EFFORT = 3_000_000;
  private static final int MAX_LISTED_EDGES = 400;

  private final Html html = new Html();

  private HtmlReport() {}

  public static String page(List<FileReport> reports) {
    return new HtmlReport().write(reports);
  }

  private String write(List<FileReport> reports) {
    String subject =
        reports.size() == 1 ? reports.get(0).file() : Text.count(reports.size(), "file");
    html.markup("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.open("meta", "charset", "utf-8");
    html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.open(
        "meta",
        "http-equiv",
        "Content-Security-Policy",
        "content",
        "default-src 'none'; style-src 'unsafe-inline'");
    html.element("title", "Weft: " + subject).line();
    html.open("style").markup(styleSheet()).close("style").close("head").open("body").open("main");
    html.element("h1", "Weft report").line();
    for (int k = 0; k < reports.size(); k++) {
      file(reports.get(k), "f" + k + "p");
    }
    return html.close("main").close("body").close("html").line().toString();
  }

  private static String styleSheet() {
    try (InputStream in = HtmlReport.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void file(FileReport report, String anchor) {
    html.element("h2", report.file()).line();
    diagnostics("Error", report.errors());
    if (report.errors().isEmpty()) {
      html.element("p", report.tally() + ".");
    }
    diagnostics("Warning", report.warnings());
    List<Finding> findings = report.findings();
    if (findings.isEmpty()) {
      return;
    }
    html.open("div", "class", "scroll").open("table", "class", "summary").open("tr");
    for (String heading : List.of("Property", "Verdict", "Method", "Time")) {
      html.element("th", heading, "scope", "col");
    }
    html.close("tr").line();
    for (int k = 0; k < findings.size(); k++) {
      Finding finding = findings.get(k);
      html.open("tr").open("td").element("a", finding.name(), "href", "#" + anchor + k).close("td");
      html.open("td");
      verdict(finding);
      html.close("td").element("td", finding.method().orElse(""));
      html.element("td", Text.seconds(finding.time())).close("tr").line();
    }
    html.close("table").close("div").line();
    for (int k = 0; k < findings.size(); k++) {
      html.open("section", "id", anchor + k);
      finding(findings.get(k));
      html.close("section").line();
    }
  }

  private void diagnostics(String severity, List<Diagnostic> diagnostics) {
    for (Diagnostic diagnostic : diagnostics) {
      html.open("p", "class", "message").element("strong", severity + ": ");
      html.text(Messages.oneLine(diagnostic)).close("p").line();
    }
  }

  private void verdict(Finding finding) {
    String sign =
        switch (finding.word()) {
          case "holds" -> "✓ ";
          case "violated" -> "✗ ";
          default -> "? ";
        };
    html.element("strong", sign + finding.word(), "class", finding.word()).text(finding.scope());
  }

  private void finding(Finding finding) {
    html.open("h3").element("code", finding.name()).text(" ");
    verdict(finding);
    html.close("h3").line();
    if (finding.verdict() instanceof Verdict.Holds holds) {
      proof(finding, holds.proof());
    } else if (finding.verdict() instanceof Verdict.Violated violated) {
      refutation(finding, violated.refutation());
    } else if (finding.verdict() instanceof Verdict.Unknown unknown) {
      html.element("p", "No evidence either way: " + unknown.reason() + ".").open("ul");
      for (Verdict.Attempt attempt : unknown.attempts()) {
        html.element("li", "Tried " + attempt.method() + ": " + attempt.outcome());
      }
      html.close("ul");
      finding.advice().ifPresent(advice -> html.element("p", advice));
    }
  }

  private void evidence(String what) {
    html.element("p", "Evidence, checked by the engine: " + what + ".").line();
  }

  private void refutation(Finding finding, Evidence.Refutation refutation) {
    Trace trace = refutation.trace();
    String steps = Text.count(trace.moves().size(), "step");
    evidence(
        switch (trace.shape()) {
          case PREFIX -> "a path of " + steps;
          case LOOP -> "a path of " + steps + " that ends in a loop";
          case UNBOUNDED -> "a path of " + steps + ", and a simulation that carries it on forever";
        });
    finding.blame().ifPresent(blame -> html.element("p", blame));
    if (finding.signature().kind().numeric()) {
      html.open("div", "class", "plots");
      for (Variable variable : finding.signature().variables()) {
        if (variable.type() instanceof Type.Numeric) {
          Plot.write(html, variable, trace);
        }
      }
      html.close("div");
    }
    TraceHtml.write(html, new Grid(finding.signature(), trace), finding.culprits());
  }

  private void proof(Finding finding, Evidence.Proof proof) {
    evidence(
        "an inductive invariant"
            + (proof.links().isEmpty()
                ? ""
                : ", and an argument in "
                    + Text.count(proof.links().size(), "link")
                    + " that no execution within it violates the property"));
    Signature signature = finding.query().orElseThrow().system().signature();
    Machine machine;
    try {
      machine = Machine.of(signature, proof.invariant(), name -> name, LABELLING_EFFORT);
    } catch (Machine.TooLargeException e) {
      tooLarge(proof.invariant().states());
      return;
    }
    if (machine.edges().size() > MAX_LISTED_EDGES) {
      tooLarge(machine.states());
      return;
    } else if (machine.edges().isEmpty()) {
      html.element("p", "The invariant is empty.", "class", "note");
      return;
    } else if (machine.states() <= Drawing.MAX_STATES
        && machine.edges().size() <= Drawing.MAX_EDGES) {
      Drawing.write(html, machine);
    } else {
      transitions(machine);
    }
    invariantNote(machine, signature.variables(), finding.signature().variables().size());
  }

  private void invariantNote(Machine machine, List<Variable> variables, int own) {
    List<String> notes = new ArrayList<>();
    notes.add("The invariant is the set of configurations that this automaton accepts.");
    notes.addAll(machine.legend());
    for (Variable variable : variables) {
      if (variable.type() instanceof Type.Position) {
        String name = variable.name();
        notes.add(Labels.pointer(name, 0) + " is true at the position that " + name + " holds.");
      }
    }
    List<String> added = variables.stream().skip(own).map(Variable::name).toList();
    if (!added.isEmpty()) {
      notes.add("Variables added to follow the property: " + Text.list(added) + ".");
    }
    html.element("p", String.join(" ", notes), "class", "note");
  }

  private void tooLarge(int states) {
    String size = "The invariant has " + Text.count(states, "state");
    html.element(
        "p", size + " and is too large to show; --certificates writes it.", "class", "note");
  }

  private void transitions(Machine machine) {
    html.open("details");
    html.element("summary", "The transitions of its " + Text.count(machine.states(), "state"));
    html.open("dl", "class", "keys");
    for (Machine.Edge edge : machine.edges()) {
      String target = edge.to() + (machine.accepting().get(edge.to()) ? " (accepting)" : "");
      html.element("dt", edge.from() + " → " + target).element("dd", Text.cut(edge.label(), 2000));
    }
    html.close("dl").close("details");
  }
}
