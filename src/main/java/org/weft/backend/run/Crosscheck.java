package org.weft.backend.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.weft.automata.Budget;
import org.weft.backend.Conclusion;
import org.weft.backend.Folder;
import org.weft.backend.InexpressibleException;
import org.weft.backend.Request;
import org.weft.backend.Target;
import org.weft.backend.Translation;
import org.weft.backend.Translator;
import org.weft.backend.run.Opinion.Standing;
import org.weft.backend.tormc.TormcWriter;
import org.weft.logic.evidence.Verdict;

/** Asks other tools about a property, one after another, and compares their answers with ours. */
public final class Crosscheck {
  private static final int LONGEST_QUOTE = 120;

  private final Settings settings;
  private final BiFunction<Target, Request, Translation> translator;

  /**
   * Where tools are found and how long each may run.
   *
   * @param folder where relative names in the environment start
   * @param scratch where the folder for each run is made
   */
  public record Settings(
      Map<String, String> environment,
      Path folder,
      Path scratch,
      Duration timeout,
      BooleanSupplier cancelled) {}

  /** The files get a plain name, since tools skip or misread unusual ones. */
  public Crosscheck(Settings settings) {
    this(settings, (target, request) -> Translator.translate(target, request, "query"));
  }

  Crosscheck(Settings settings, BiFunction<Target, Request, Translation> translator) {
    this.settings = settings;
    this.translator = translator;
  }

  /**
   * One opinion for each tool. A tool that can check the request's evidence is asked that;
   * otherwise it decides alone. Only the folders of tools that contradict are left behind.
   */
  public List<Opinion> ask(List<Tool> tools, Request request, Verdict verdict) {
    List<Path> folders = new ArrayList<>();
    try {
      List<Opinion> answers = new ArrayList<>();
      for (Tool tool : tools) {
        answers.add(ask(tool, request, verdict, folders));
      }
      List<Opinion> opinions = answers.stream().map(each -> weigh(each, verdict, answers)).toList();
      opinions.forEach(opinion -> opinion.files().ifPresent(folders::remove));
      return opinions;
    } catch (IOException e) {
      throw new UncheckedIOException(
          "cannot use " + settings.scratch() + " for scratch files: " + e.getMessage(), e);
    } finally {
      for (Path folder : folders) {
        try {
          Folder.remove(folder);
        } catch (IOException ignored) {
          // A scratch folder that stays is no reason to lose the answers.
        }
      }
    }
  }

  private Opinion ask(Tool tool, Request request, Verdict verdict, List<Path> folders)
      throws IOException {
    Target target = tool.target();
    Tool.Setup setup = tool.setup(settings.environment(), settings.folder());
    if (setup.missing().isPresent()) {
      String advice = setup.missing().get() + ". " + tool.howToGet();
      return Opinion.none(target, Standing.NOT_INSTALLED, advice);
    } else if (settings.cancelled().getAsBoolean()) {
      return Opinion.none(target, Standing.NO_ANSWER, "cancelled");
    }
    Translation translation;
    try {
      translation = translate(target, request, verdict);
    } catch (InexpressibleException e) {
      return Opinion.none(target, Standing.NOT_APPLICABLE, String.valueOf(e.getMessage()));
    } catch (Budget.Exhausted e) {
      return Opinion.none(target, Standing.NO_ANSWER, e.getMessage() + " while translating");
    } catch (OutOfMemoryError | StackOverflowError e) {
      return Opinion.none(target, Standing.NO_ANSWER, "out of memory while translating");
    }
    Path folder = Files.createTempDirectory(settings.scratch(), "weft-" + target.id() + "-");
    folders.add(folder);
    Folder.write(folder, translation.files());
    return run(tool, setup.commands(), translation, folder);
  }

  private Translation translate(Target target, Request request, Verdict verdict) {
    try {
      return translator.apply(target, request);
    } catch (InexpressibleException e) {
      if (request.certified().isEmpty()) {
        throw e;
      }
    }
    Request alone = Request.of(request.property(), request.augmenter(), request.limit());
    if (verdict instanceof Verdict.Violated violated) {
      // A monitor may need the loop more than once before it repeats too.
      alone =
          alone.withDepth(TormcWriter.DEPTH + 2 * violated.refutation().trace().states().size());
    }
    return translator.apply(target, alone);
  }

  private Opinion run(Tool tool, List<List<String>> commands, Translation files, Path folder) {
    long start = System.nanoTime();
    Supplier<Duration> spent = () -> Duration.ofNanos(System.nanoTime() - start);
    BooleanSupplier stop =
        () -> settings.cancelled().getAsBoolean() || spent.get().compareTo(settings.timeout()) > 0;
    Conclusion conclusion = Conclusion.OPEN;
    String detail = "";
    for (int k = 0; k < commands.size() && detail.isEmpty(); k++) {
      List<String> command =
          commands.get(k).stream().map(word -> fill(word, files.main(), folder)).toList();
      try {
        Run run = Run.of(command, folder, stop);
        if (run.status().isEmpty()) {
          detail = settings.cancelled().getAsBoolean() ? "cancelled" : "time limit";
        } else if (k < commands.size() - 1) {
          detail = run.status().getAsInt() == 0 ? "" : failure(run);
        } else {
          Optional<Conclusion> meant =
              tool.answer(run.status().getAsInt(), run.output()).map(files.meanings()::get);
          conclusion = meant.orElse(Conclusion.OPEN);
          detail = meant.isEmpty() ? failure(run) : explanation(tool, run, conclusion);
        }
      } catch (IOException e) {
        detail = String.valueOf(e.getMessage());
      }
    }
    return new Opinion(
        tool.target(), Standing.NO_ANSWER, conclusion, detail, spent.get(), Optional.of(folder));
  }

  private static String fill(String word, String main, Path folder) {
    return switch (word) {
      case "{file}" -> main;
      case "{built}" -> folder.resolve("built").toAbsolutePath().toString();
      default -> word;
    };
  }

  private static String explanation(Tool tool, Run run, Conclusion conclusion) {
    return switch (conclusion) {
      case OPEN -> "inconclusive: " + tool.explanation(run.output()).orElse("nothing was found");
      case EVIDENCE_REJECTED -> tool.explanation(run.output()).map(s -> "fails: " + s).orElse("");
      default -> "";
    };
  }

  private static String failure(Run run) {
    String line =
        run.output().lines().map(String::strip).filter(s -> !s.isEmpty()).findFirst().orElse("");
    String quote = line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
    int status = run.status().orElseThrow();
    return (status == 0 ? "unreadable output" : "failed with status " + status)
        + (quote.isEmpty() ? "" : ": " + quote);
  }

  /** Where we have no verdict, the tools can still contradict each other. */
  private static Opinion weigh(Opinion answer, Verdict ours, List<Opinion> all) {
    Conclusion theirs = answer.conclusion();
    Standing standing = answer.standing();
    if (answer.alone() && ours instanceof Verdict.Unknown) {
      boolean disputed = all.stream().anyMatch(each -> each.alone() && each.conclusion() != theirs);
      standing = disputed ? Standing.CONTRADICTED : Standing.ANSWERED;
    } else if (theirs != Conclusion.OPEN) {
      Conclusion same = ours instanceof Verdict.Holds ? Conclusion.HOLDS : Conclusion.VIOLATED;
      boolean agrees = theirs == same || theirs == Conclusion.EVIDENCE_ACCEPTED;
      standing = agrees ? Standing.CONFIRMED : Standing.CONTRADICTED;
    }
    Optional<Path> kept = standing == Standing.CONTRADICTED ? answer.files() : Optional.empty();
    return new Opinion(answer.tool(), standing, theirs, answer.detail(), answer.time(), kept);
  }
}
