package org.weft.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.weft.cli.pipeline.Verifier;
import org.weft.front.Format;
import org.weft.logic.Diagnostic;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.report.FileReport;
import org.weft.report.Finding;
import org.weft.report.HtmlReport;
import org.weft.report.JsonReport;
import org.weft.report.Text;
import org.weft.report.TextReport;

/** {@code weft check}: decides properties. A fault in one file or property does not stop others. */
final class CheckCommand implements Command {
  private static final Option SIZE = Flags.valued("size", "N", "check arrays of this size only");
  private static final Option CERTIFICATES =
      Flags.valued("certificates", "DIR", "write each verdict's evidence as DIR/PROPERTY.cert");
  private static final Option REPORT =
      Flags.valued("report", "FILE.html", "write a page with verdicts, traces and invariants");
  private static final Option FULL_TRACE =
      Flags.plain("full-trace", "print every row of a long trace");
  private static final Option WARNING_TIME =
      Flags.valued(
          "warning-time", "SECONDS", "how long to look for signs of vacuity; 0 for not at all");

  @Override
  public String name() {
    return "check";
  }

  @Override
  public String usage() {
    return "FILE... [OPTION]...";
  }

  @Override
  public String summary() {
    return "decide each property, for all sizes at once";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "weft check bakery.weft",
        "weft check bakery.weft --property mutex --size 3 --json",
        "weft check bakery.weft --certificates proofs --report bakery.html");
  }

  @Override
  public List<Option> options() {
    return List.of(
        Flags.PROPERTY,
        Flags.TIMEOUT,
        SIZE,
        Flags.METHOD,
        Flags.JSON,
        CERTIFICATES,
        REPORT,
        FULL_TRACE,
        WARNING_TIME,
        Flags.FROM);
  }

  @Override
  public Status run(Arguments arguments, Console console) {
    return new Run(arguments, console).all();
  }

  /** One invocation. The constructor refuses bad options before any work is done. */
  private static final class Run {
    private final Arguments arguments;
    private final Console console;
    private final Verifier.Settings settings;
    private final Optional<Duration> warningTime;
    private final Optional<Path> page;
    private final Optional<CertificateFolder> certificates;
    private Status status = Status.SUCCESS;

    Run(Arguments arguments, Console console) {
      this.arguments = arguments;
      this.console = console;
      settings =
          new Verifier.Settings(
              arguments.timeout(), Flags.size(arguments, SIZE), Flags.method(arguments));
      warningTime = arguments.seconds(WARNING_TIME);
      page = arguments.value(REPORT).map(console::path);
      certificates =
          arguments
              .value(CERTIFICATES)
              .map(name -> new CertificateFolder(console.path(name), arguments.files(), console));
      Inputs.checkUsage(arguments);
      // "--report a.weft b.weft" is a slip that must not cost the user a model.
      if (page.isPresent() && Format.ofFile(page.get().toString()).isPresent()) {
        throw new UsageException("--report needs the name of a page, not '" + page.get() + "'");
      }
    }

    Status all() {
      List<FileReport> reports = new ArrayList<>();
      for (String file : arguments.files()) {
        if (console.interrupted()) {
          break;
        }
        FileReport report = guarded(file);
        console.errors(report.file(), report.errors());
        if (arguments.has(Flags.JSON)) {
          console.print(JsonReport.line(report));
        } else {
          if (report.findings().size() > 1) {
            console.print(report.tally());
          }
          console.warnings(report.file(), report.warnings());
        }
        if (page.isPresent()) {
          reports.add(report);
        }
      }
      page.ifPresent(file -> console.files().write(file, HtmlReport.page(reports)));
      return status;
    }

    private FileReport guarded(String file) {
      List<Diagnostic> errors;
      try {
        return check(file);
      } catch (InputException e) {
        status = status.and(Status.BAD_INPUT);
        errors = e.errors();
      } catch (RuntimeException | AssertionError e) {
        status = status.and(Status.FAULT);
        errors = List.of(new Diagnostic(null, Cli.internalError(e)));
      }
      return new FileReport(Inputs.label(file), errors, List.of(), List.of());
    }

    private FileReport check(String file) {
      Model model = Inputs.load(file, arguments, console);
      Verifier verifier = new Verifier(model, settings, console::interrupted);
      try (ProgressLine progress = ProgressLine.start(console, model.system().name())) {
        progress.report("compiling", "");
        verifier.validate();
      }
      boolean text = !arguments.has(Flags.JSON);
      if (text && arguments.files().size() > 1) {
        console.print(console.style().strong("== " + Text.safe(Inputs.label(file))));
      }
      List<Finding> findings = new ArrayList<>();
      for (Property property : model.properties()) {
        Finding finding = check(verifier, property);
        findings.add(finding);
        status = status.and(Status.of(finding.verdict()));
        if (text) {
          console.print(TextReport.lines(finding, console.style(), arguments.has(FULL_TRACE)));
        }
        if (certificates.isPresent()) {
          status = status.and(certificates.get().write(file, finding));
        }
      }
      // The other formats have no named steps, and in many of their models deadlocks are meant.
      boolean thorough = warningTime.isPresent() || Inputs.format(file, arguments) == Format.WEFT;
      try (ProgressLine progress = ProgressLine.start(console, model.system().name())) {
        progress.report("looking for warnings", "");
        List<Diagnostic> warnings = verifier.warnings(findings, warningTime, thorough);
        return new FileReport(Inputs.label(file), List.of(), warnings, findings);
      } catch (RuntimeException | AssertionError e) {
        status = status.and(Status.FAULT);
        console.error(Cli.internalError(e));
        return new FileReport(Inputs.label(file), List.of(), model.warnings(), findings);
      }
    }

    private Finding check(Verifier verifier, Property property) {
      long start = System.nanoTime();
      try (ProgressLine progress = ProgressLine.start(console, property.name())) {
        return verifier.check(property, progress::report);
      } catch (InputException e) {
        throw e;
      } catch (RuntimeException | AssertionError e) {
        status = status.and(Status.FAULT);
        console.error(Cli.internalError(e));
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        return verifier.unknown(property, "internal error", time);
      }
    }
  }
}
