package org.weft.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.cli.Option;
import org.weft.backend.Request;
import org.weft.backend.run.Crosscheck;
import org.weft.backend.run.Opinion;
import org.weft.backend.run.Tool;
import org.weft.cli.pipeline.Models;
import org.weft.cli.pipeline.Names;
import org.weft.cli.pipeline.Verifier;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.evidence.Verdict;
import org.weft.report.Finding;

/** {@code weft crosscheck}: decides each property, and then asks the other tools. */
final class CrosscheckCommand implements Command {
  private static final Option WITH =
      Flags.valued("with", "TOOL,...", "ask only these of mona, rmc, tormc and lstar");
  private static final Option SIZE = Flags.valued("size", "N", "check arrays of this size only");

  @Override
  public String name() {
    return "crosscheck";
  }

  @Override
  public String usage() {
    return "FILE [OPTION]...";
  }

  @Override
  public String summary() {
    return "check, run other tools too, and tabulate who agrees";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "weft crosscheck bakery.weft", "weft crosscheck bakery.weft --with mona,rmc --timeout 10");
  }

  @Override
  public List<Option> options() {
    return List.of(WITH, Flags.PROPERTY, Flags.TIMEOUT, SIZE, Flags.METHOD, Flags.JSON, Flags.FROM);
  }

  @Override
  public Status run(Arguments arguments, Console console) {
    List<Tool> tools = tools(arguments);
    Verifier.Settings settings =
        new Verifier.Settings(
            arguments.timeout(), Flags.size(arguments, SIZE), Flags.method(arguments));
    Model model = Inputs.load(arguments.file(), arguments, console);
    Verifier verifier = new Verifier(model, settings, console::interrupted);
    verifier.validate();
    Crosscheck crosscheck =
        new Crosscheck(
            new Crosscheck.Settings(
                console.environment(),
                console.path(""),
                scratch(console),
                settings.timeout(),
                console::interrupted));
    boolean text = !arguments.has(Flags.JSON);
    CrosscheckTable table = new CrosscheckTable(model, console.style());
    console.print(text ? List.of(table.head()) : List.of());
    for (Property property : model.properties()) {
      try (ProgressLine progress = ProgressLine.start(console, property.name())) {
        Finding finding = verifier.check(property, progress::report);
        progress.report("other tools", "");
        Request request =
            Requests.of(Models.atSize(property, settings.size()), settings.timeout(), console);
        List<Opinion> opinions =
            crosscheck.ask(tools, withEvidence(request, finding), finding.verdict());
        List<String> rows = table.add(finding, opinions);
        console.print(text ? rows : List.of());
      }
    }
    String file = Inputs.label(arguments.file());
    console.print(text ? table.foot() : List.of(table.json(file)));
    console.warnings(file, text ? model.warnings() : List.of());
    if (table.count(Opinion.Standing.CONTRADICTED) > 0) {
      return Status.FAULT;
    }
    return table.count(Opinion.Standing.CONFIRMED) > 0 ? Status.SUCCESS : Status.UNKNOWN;
  }

  private static Path scratch(Console console) {
    String folder = console.environment().getOrDefault("TMPDIR", "");
    return console.path(folder.isEmpty() ? System.getProperty("java.io.tmpdir") : folder);
  }

  private static Request withEvidence(Request request, Finding finding) {
    if (finding.verdict() instanceof Verdict.Holds holds) {
      return request.withEvidence(finding.query().orElseThrow(), holds.proof());
    } else if (finding.verdict() instanceof Verdict.Violated violated) {
      return request.withEvidence(finding.query().orElseThrow(), violated.refutation());
    }
    return request;
  }

  private static List<Tool> tools(Arguments arguments) {
    Map<String, Tool> known = new LinkedHashMap<>();
    Tool.all().forEach(tool -> known.put(tool.target().id(), tool));
    if (!arguments.has(WITH)) {
      return List.copyOf(known.values());
    }
    Set<Tool> chosen = new LinkedHashSet<>();
    for (String name : String.join(",", arguments.values(WITH)).split(",", -1)) {
      Tool tool = known.get(name.strip());
      if (tool == null) {
        throw new UsageException(Names.unknown("tool", name, List.copyOf(known.keySet())));
      }
      chosen.add(tool);
    }
    return List.copyOf(chosen);
  }
}
