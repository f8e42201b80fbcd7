package org.weft.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.cli.Option;
import org.weft.automata.Budget;
import org.weft.backend.InexpressibleException;
import org.weft.backend.Request;
import org.weft.backend.Target;
import org.weft.backend.Translator;
import org.weft.backend.mona.MonaWriter;
import org.weft.backend.tormc.TormcWriter;
import org.weft.certify.Certificate;
import org.weft.cli.pipeline.Models;
import org.weft.logic.Diagnostic;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.report.Text;

/** {@code weft translate}: writes the files for all the chosen properties, or for none. */
final class TranslateCommand implements Command {
  private static final int DEEPEST = 1000;
  private static final List<String> TARGETS =
      Arrays.stream(Target.values()).map(Target::id).toList();

  private static final Option TO = Flags.valued("to", "TARGET", "one of " + Text.list(TARGETS));
  private static final Option OUT = Flags.valued("out", "DIR", "the folder for the files");
  private static final Option AUGMENTED =
      Flags.plain("augmented", "translate the Büchi regular system of the paper's augmentation");
  private static final Option DEPTH =
      Flags.valued(
          "depth",
          "K",
          "how many steps mona searches (default "
              + MonaWriter.DEPTH
              + ") or tormc iterates (default "
              + TormcWriter.DEPTH
              + ")");
  private static final Option CERTIFICATE =
      Flags.valued("certificate", "FILE", "have mona or tormc check this; may be repeated");
  private static final Option SIZE = Flags.valued("size", "N", "ask about this size only");

  @Override
  public String name() {
    return "translate";
  }

  @Override
  public String usage() {
    return "FILE --to TARGET --out DIR [OPTION]...";
  }

  @Override
  public String summary() {
    return "write each property as input for another tool";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "weft translate bakery.weft --to rmc --out rmc",
        "weft translate bakery.weft --to mona --property mutex --depth 8 --out mona",
        "weft translate bakery.weft --to mona --certificate proofs/mutex.cert --out mona");
  }

  @Override
  public List<Option> options() {
    return List.of(
        TO, OUT, Flags.PROPERTY, AUGMENTED, DEPTH, CERTIFICATE, SIZE, Flags.TIMEOUT, Flags.FROM);
  }

  @Override
  public Status run(Arguments arguments, Console console) {
    Optional<String> unused = arguments.choice(TO, "target", TARGETS);
    Target target = Target.named(arguments.required(TO)).orElseThrow();
    Path out = console.path(arguments.required(OUT));
    checkOptions(target, arguments);
    String file = arguments.file();
    Map<String, Certificate> certificates = certificates(arguments, console);
    List<String> names =
        certificates.isEmpty()
            ? arguments.values(Flags.PROPERTY)
            : List.copyOf(certificates.keySet());
    Model model = Inputs.format(file, arguments).read(Inputs.source(file, console), names);
    console.warnings(Inputs.label(file), model.warnings());
    if (model.properties().isEmpty()) {
      throw new InputException(null, "there is no property to translate");
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    List<Diagnostic> refusals = new ArrayList<>();
    for (Property property : model.properties()) {
      String failure = "cannot translate '" + property.name() + "' to " + target.id() + ": ";
      try {
        Optional<Certificate> certificate = Optional.ofNullable(certificates.get(property.name()));
        Request request = request(property, certificate, arguments, console);
        files.putAll(Translator.translate(target, request).files());
      } catch (InexpressibleException e) {
        refusals.add(new Diagnostic(null, failure + e.getMessage()));
      } catch (Budget.Exhausted e) {
        console.error(failure + e.getMessage());
        return Status.UNKNOWN;
      }
    }
    if (!refusals.isEmpty()) {
      console.errors(Inputs.label(file), refusals);
      boolean others = refusals.size() < model.properties().size();
      console.note("Nothing was written." + (others ? " Choose the others with --property." : ""));
      return Status.BAD_INPUT;
    }
    files.keySet().forEach(name -> spare(console.path(file), out.resolve(name)));
    console.files().write(out, files);
    Path shown = Path.of(arguments.required(OUT));
    console.print(files.keySet().stream().map(n -> Text.safe("" + shown.resolve(n))).toList());
    return Status.SUCCESS;
  }

  private static void checkOptions(Target target, Arguments arguments) {
    for (Option option : List.of(DEPTH, CERTIFICATE)) {
      if (arguments.has(option) && !target.computes()) {
        throw new UsageException("--" + option.getLongOpt() + " is for mona and tormc only");
      }
    }
    for (Option option : List.of(DEPTH, AUGMENTED, SIZE)) {
      if (arguments.has(option) && arguments.has(CERTIFICATE)) {
        throw new UsageException(
            "--" + option.getLongOpt() + " does not go with --certificate, which says what to ask");
      }
    }
  }

  /** The certificates by their properties; if any is given, these are the ones to translate. */
  private static Map<String, Certificate> certificates(Arguments arguments, Console console) {
    Map<String, Certificate> certificates = new LinkedHashMap<>();
    for (String file : arguments.values(CERTIFICATE)) {
      Certificate certificate = Certificate.parse(Inputs.label(file), text(file, console));
      if (certificates.put(certificate.property(), certificate) != null) {
        throw new UsageException("two certificates are for '" + certificate.property() + "'");
      }
    }
    List<String> named = arguments.values(Flags.PROPERTY);
    if (!certificates.isEmpty() && !named.isEmpty()) {
      for (String name : named) {
        if (!certificates.containsKey(name)) {
          throw new UsageException("none of the certificates is for '" + name + "'");
        }
      }
      certificates.keySet().retainAll(named);
    }
    return certificates;
  }

  private static String text(String file, Console console) {
    try {
      return Inputs.source(file, console).text();
    } catch (InputException e) {
      // An error without a place would be put down to the model.
      throw e.errors().get(0).place() == null
          ? new UsageException(file + ": " + e.getMessage())
          : e;
    }
  }

  private static Request request(
      Property declared, Optional<Certificate> given, Arguments arguments, Console console) {
    OptionalInt size = given.isPresent() ? given.get().size() : Flags.size(arguments, SIZE);
    Request request = Requests.of(Models.atSize(declared, size), arguments.timeout(), console);
    if (given.isPresent()) {
      Certificate certificate = given.get();
      Query query = request.augmenter().apply(certificate.augmentation());
      Certificate expected = Certificate.of(query, size, certificate.evidence());
      if (!expected.fingerprint().equals(certificate.fingerprint())) {
        throw new InexpressibleException(
            "its certificate was made for another model, or the model or property has changed");
      }
      return request.withEvidence(query, certificate.evidence());
    }
    OptionalInt depth = arguments.integer(DEPTH, 0, DEEPEST);
    request = depth.isPresent() ? request.withDepth(depth.getAsInt()) : request;
    return arguments.has(AUGMENTED) ? request.asAugmented() : request;
  }

  /** A property may have the name of the model's own file. */
  private static void spare(Path model, Path output) {
    try {
      if (Files.exists(output) && Files.isSameFile(model, output)) {
        throw new UsageException(output + " is the model itself; choose another --out");
      }
    } catch (IOException ignored) {
      // The model was standard input, or the write will report the fault.
    }
  }
}
