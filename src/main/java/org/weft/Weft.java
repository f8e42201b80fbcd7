package org.weft;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.weft.augment.Augmenter;
import org.weft.augment.UnsupportedPropertyException;
import org.weft.automata.Budget;
import org.weft.backend.InexpressibleException;
import org.weft.backend.Request;
import org.weft.backend.Target;
import org.weft.backend.Translation;
import org.weft.backend.Translator;
import org.weft.cli.pipeline.Deadline;
import org.weft.cli.pipeline.Models;
import org.weft.cli.pipeline.Names;
import org.weft.cli.pipeline.Verifier;
import org.weft.cli.pipeline.Worker;
import org.weft.engine.Engine;
import org.weft.engine.Progress;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.Diagnostic;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Property;

/**
 * A loaded model. It is immutable: any number of threads may check and translate it at once. Calls
 * block, print nothing and write no file. Interrupting the calling thread cancels a call.
 */
public final class Weft {
  private final Format format;
  private final Source source;
  private final Model model;

  private Weft(Format format, Source source) {
    this.format = format;
    this.source = source;
    model = format.read(source, List.of());
  }

  /**
   * Reads a model in the format that the file's extension stands for.
   *
   * @throws WeftException if the file cannot be read or has errors
   */
  public static Weft load(Path file) throws WeftException {
    return run(
        cancelled ->
            new Weft(Models.formatOf(file.toString(), "pass one to load"), Source.read(file)));
  }

  /**
   * Reads a model in the format {@code weft}, {@code rmc}, {@code lstar} or {@code rts}.
   *
   * @throws WeftException if the file cannot be read or has errors
   */
  public static Weft load(Path file, String format) throws WeftException {
    Format named = format(format);
    return run(cancelled -> new Weft(named, Source.read(file)));
  }

  /**
   * Reads a model from a text.
   *
   * @param name stands for the file in messages
   * @throws WeftException if the text has errors
   */
  public static Weft parse(String name, String text, String format) throws WeftException {
    Format named = format(format);
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return run(cancelled -> new Weft(named, Source.decode(name, bytes, Optional.empty())));
  }

  /** The names that {@link Options#withMethod} takes. */
  public static List<String> methods() {
    return Engine.methods();
  }

  /** The names of the properties, in the file's order. */
  public List<String> properties() {
    return model.properties().stream().map(Property::name).toList();
  }

  /** Decides a property with the default options. */
  public Answer check(String property) throws WeftException {
    return check(property, Options.defaults());
  }

  /**
   * Decides a property. Running out of time or memory, or being cancelled, gives {@link
   * Answer.Verdict#UNKNOWN}.
   *
   * @throws WeftException if there is no such property, the options do not fit the model, or a set
   *     of streams in the model is not weak
   */
  public Answer check(String property, Options options) throws WeftException {
    return run(interrupted -> check(only(property), options, interrupted)).get(0);
  }

  /** Decides all the properties, which share work. The time limit is for each. */
  public List<Answer> checkAll(Options options) throws WeftException {
    return run(interrupted -> check(model, options, interrupted));
  }

  /**
   * Translates a property for {@code mona}, {@code rmc}, {@code tormc}, {@code lstar} or {@code
   * weft}.
   *
   * @return the content of each file by its name, the main file first
   * @throws WeftException if there is no such property, the target cannot express it, time runs out
   *     or the call is cancelled
   */
  public Map<String, byte[]> translate(String property, String target, Options options)
      throws WeftException {
    List<String> targets = Arrays.stream(Target.values()).map(Target::id).toList();
    Target language =
        Target.named(target)
            .orElseThrow(
                () -> new IllegalArgumentException(Names.unknown("target", target, targets)));
    return run(
        interrupted -> {
          Deadline deadline = new Deadline(options.timeout(), options.cancelledOr(interrupted));
          deadline.poll();
          Property declared = only(property).properties().get(0);
          Property asked = Models.atSize(declared, options.size());
          Request request =
              Request.of(
                  asked, how -> Augmenter.augment(asked, how, deadline::poll), deadline.left());
          Translation translation = Translator.translate(language, request);
          Map<String, byte[]> files = new LinkedHashMap<>();
          files.put(
              translation.main(),
              Objects.requireNonNull(translation.files().get(translation.main())));
          files.putAll(translation.files());
          return files;
        });
  }

  private Model only(String property) {
    return Models.only(property, model, format, source);
  }

  private static List<Answer> check(Model model, Options options, BooleanSupplier interrupted) {
    Verifier verifier =
        new Verifier(
            model,
            new Verifier.Settings(options.timeout(), options.size(), options.method()),
            options.cancelledOr(interrupted));
    verifier.validate();
    return model.properties().stream()
        .map(each -> Answer.of(verifier.check(each, Progress.NONE)))
        .toList();
  }

  private static Format format(String name) {
    return Format.named(name)
        .orElseThrow(
            () -> new IllegalArgumentException(Names.unknown("format", name, Models.formats())));
  }

  /** Runs work on a deep stack, and tells it whether the caller has been interrupted. */
  private static <T> T run(Function<BooleanSupplier, T> work) throws WeftException {
    Cancellation interrupt = new Cancellation();
    try {
      return Worker.call(() -> work.apply(interrupt::isCancelled), interrupt::cancel);
    } catch (InputException e) {
      throw new WeftException(e.errors());
    } catch (InexpressibleException
        | UnsupportedPropertyException
        | Deadline.Passed
        | Budget.Exhausted e) {
      throw new WeftException(List.of(new Diagnostic(null, String.valueOf(e.getMessage()))));
    }
  }
}
