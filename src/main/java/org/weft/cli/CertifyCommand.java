package org.weft.cli;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.cli.Option;
import org.weft.augment.Augmenter;
import org.weft.augment.UnsupportedPropertyException;
import org.weft.certify.Certificate;
import org.weft.certify.Checker;
import org.weft.cli.pipeline.Deadline;
import org.weft.cli.pipeline.Models;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.report.Style;
import org.weft.report.Text;

/** {@code weft certify}: checks evidence again, with none of the engine's code. */
final class CertifyCommand implements Command {
  @Override
  public String name() {
    return "certify";
  }

  @Override
  public String usage() {
    return "FILE CERTIFICATE... [OPTION]...";
  }

  @Override
  public String summary() {
    return "check certificates against a model, with the independent checker";
  }

  @Override
  public List<String> examples() {
    return List.of("weft certify bakery.weft proofs/mutex.cert");
  }

  @Override
  public List<Option> options() {
    return List.of(Flags.TIMEOUT, Flags.FROM);
  }

  @Override
  public Status run(Arguments arguments, Console console) {
    List<String> files = arguments.files();
    if (files.size() < 2) {
      throw new UsageException("no certificate given");
    }
    Inputs.checkUsage(arguments);
    Duration timeout = arguments.timeout();
    Source source = Inputs.source(files.get(0), console);
    Format format = Inputs.format(files.get(0), arguments);
    Model model = format.read(source, List.of());
    Function<String, Property> properties =
        name -> Models.only(name, model, format, source).properties().get(0);
    Status status = Status.SUCCESS;
    for (String file : files.subList(1, files.size())) {
      Deadline deadline = new Deadline(timeout, console::interrupted);
      String label = Inputs.label(file);
      status =
          status.and(
              Cli.guarded(label, console, () -> certify(file, properties, deadline, console)));
    }
    return status;
  }

  private static Status certify(
      String file, Function<String, Property> properties, Deadline deadline, Console console) {
    String label = Inputs.label(file);
    Certificate certificate = Certificate.parse(label, Inputs.source(file, console).text());
    Checker.Outcome outcome;
    try (ProgressLine progress = ProgressLine.start(console, certificate.property())) {
      progress.report("certificate", "checking");
      outcome = check(certificate, properties, deadline);
    }
    Style style = console.style();
    String head = Text.safe(label) + ": ";
    if (outcome instanceof Checker.Accepted accepted) {
      String size =
          certificate.size().isPresent() ? " at size " + certificate.size().getAsInt() : "";
      String verb = accepted.claim().equals("holds") ? " holds" : " is " + accepted.claim();
      console.print(
          head + style.good("accepted") + ": " + Text.safe(certificate.property()) + verb + size);
      return Status.SUCCESS;
    } else if (outcome instanceof Checker.Rejected rejected) {
      console.print(head + style.bad("rejected") + ": " + Text.safe(rejected.reason()));
      return Status.VIOLATED;
    }
    String reason = ((Checker.Undecided) outcome).reason();
    console.print(head + style.notice("undecided") + ": " + Text.safe(reason));
    return Status.UNKNOWN;
  }

  private static Checker.Outcome check(
      Certificate certificate, Function<String, Property> properties, Deadline deadline) {
    try {
      Property declared = properties.apply(certificate.property());
      Property property = Models.atSize(declared, certificate.size());
      Query query = Augmenter.augment(property, certificate.augmentation(), deadline::poll);
      return Checker.check(query, certificate, deadline::poll);
    } catch (InputException e) {
      return new Checker.Rejected("it is not for this model: " + e.getMessage());
    } catch (Deadline.Passed | UnsupportedPropertyException e) {
      return new Checker.Undecided(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError | StackOverflowError e) {
      return new Checker.Undecided("out of memory");
    }
  }
}
