package org.weft.cli.pipeline;

import java.time.Duration;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.weft.augment.Augmenter;
import org.weft.augment.Prophecies;
import org.weft.augment.UnsupportedPropertyException;
import org.weft.automata.NotWeakException;
import org.weft.compile.Space;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.engine.core.KernelDecider;
import org.weft.engine.inspect.Vacuity;
import org.weft.logic.Diagnostic;
import org.weft.logic.Formula;
import org.weft.logic.Formulas;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.TransitionSystem;
import org.weft.logic.eval.Replay;
import org.weft.logic.evidence.Verdict;
import org.weft.report.Finding;

/**
 * Checks the properties of one model, which share an engine. Needs a deep stack, and serves one
 * thread at a time.
 */
public final class Verifier {
  /**
   * How to check.
   *
   * @param timeout for each property, augmentation included
   * @param size the one size to check, if not all
   * @param method the one method to use, if not all
   */
  public record Settings(Duration timeout, OptionalInt size, Optional<String> method) {}

  /** The time for naming the positions that a property fails for, which is only a courtesy. */
  private static final Duration BLAME_TIME = Duration.ofSeconds(1);

  private final Model model;
  private final Settings settings;
  private final BooleanSupplier cancelled;
  private final Engine engine = new Engine();
  private final IdentityHashMap<TransitionSystem, TransitionSystem> sizedSystems =
      new IdentityHashMap<>();

  public Verifier(Model model, Settings settings, BooleanSupplier cancelled) {
    this.model = model;
    this.settings = settings;
    this.cancelled = cancelled;
  }

  /** Throws {@link InputException} for the faults of a model that show only on compiling. */
  public void validate() {
    Models.requireSizes(model.system(), settings.size());
    engine.validate(model, new Limits(settings.timeout(), cancelled));
  }

  /** The verdict; running out of time, memory or stack makes it unknown. */
  public Finding check(Property property, Progress progress) {
    Deadline deadline = new Deadline(settings.timeout(), cancelled);
    try {
      deadline.poll();
      boolean paper = settings.method().orElse("").equals("paper");
      Query query =
          Augmenter.augment(
              new Property(property.name(), sized(property.system()), property.formula()),
              paper ? Query.Augmentation.PAPER : Query.Augmentation.DEFAULT,
              deadline::poll);
      Limits limits = new Limits(deadline.left(), cancelled);
      Verdict verdict;
      if (settings.method().isEmpty()
          && settings.size().isEmpty()
          && Prophecies.mayHelp(query.system())) {
        SecondTry.Outcome outcome = new SecondTry(engine, query, limits).check(progress);
        query = outcome.query();
        verdict = outcome.verdict();
      } else {
        verdict = engine.check(query, settings.method(), limits, progress);
      }
      Duration time = deadline.spent();
      return new Finding(
          property, settings.size(), Optional.of(query), verdict, time, culprits(query, verdict));
    } catch (Deadline.Passed | UnsupportedPropertyException e) {
      return unknown(property, String.valueOf(e.getMessage()), deadline.spent());
    } catch (OutOfMemoryError e) {
      return unknown(property, "out of memory", deadline.spent());
    } catch (StackOverflowError e) {
      return unknown(property, "the formulas nest too deeply for the stack", deadline.spent());
    }
  }

  /**
   * What the reader remarked on, and signs that a verdict may be empty.
   *
   * @param findings those of the model's properties
   * @param time how long to look for signs; by default, a tenth of what the findings took
   * @param thorough if not set, the only sign is that there is no initial configuration
   */
  public List<Diagnostic> warnings(
      List<Finding> findings, Optional<Duration> time, boolean thorough) {
    List<Diagnostic> warnings = new ArrayList<>(model.warnings());
    if (model.properties().isEmpty()) {
      warnings.add(new Diagnostic(null, "the file has no properties, so nothing was checked"));
    }
    Duration spent = Duration.ZERO;
    boolean inhabited = false;
    boolean oneSystem = true;
    for (Finding finding : findings) {
      spent = spent.plus(finding.time());
      inhabited |= finding.trace().isPresent();
      oneSystem &= finding.property().system() == model.system();
    }
    if (oneSystem && !(time.isPresent() && time.get().isZero())) {
      Vacuity vacuity =
          new Vacuity(
              engine,
              sized(model.system()),
              (property, poll) -> Augmenter.augment(property, Query.Augmentation.DEFAULT, poll),
              time.orElse(spent.dividedBy(10)),
              cancelled);
      try {
        for (Vacuity.Sign sign : vacuity.find(thorough, inhabited)) {
          warnings.add(Warnings.of(sign, model, settings.size()));
        }
      } catch (UnsupportedPropertyException expected) {
        // The assumptions cannot be augmented, which each verdict has said already.
      }
    }
    return warnings;
  }

  /** The same object each time, since the engine shares work by identity. */
  private TransitionSystem sized(TransitionSystem system) {
    OptionalInt size = settings.size();
    return size.isEmpty()
        ? system
        : sizedSystems.computeIfAbsent(
            system, key -> key.startedAt(Formulas.hasSize(size.getAsInt())));
  }

  /** A finding without an answer. */
  public Finding unknown(Property property, String reason, Duration time) {
    Verdict verdict = new Verdict.Unknown(reason, 0, List.of());
    return new Finding(property, settings.size(), Optional.empty(), verdict, time, List.of());
  }

  private List<Integer> culprits(Query query, Verdict verdict) {
    if (!(verdict instanceof Verdict.Violated violated
        && query.property().formula() instanceof Formula.Forall)) {
      return List.of();
    }
    Deadline deadline = new Deadline(BLAME_TIME, cancelled);
    try {
      Space space = new Space(query.system().signature(), deadline::poll);
      return new Replay(query, new KernelDecider(space), deadline::poll)
          .culprits(violated.refutation().trace());
    } catch (Deadline.Passed | NotWeakException e) {
      return List.of();
    }
  }
}
