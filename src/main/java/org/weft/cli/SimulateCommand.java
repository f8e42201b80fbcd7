package org.weft.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.apache.commons.cli.Option;
import org.weft.automata.NotWeakException;
import org.weft.cli.pipeline.Deadline;
import org.weft.cli.pipeline.Models;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.inspect.Simulator;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Trace;
import org.weft.report.JsonReport;
import org.weft.report.Text;
import org.weft.report.TraceText;

/** {@code weft simulate}: one random execution. */
final class SimulateCommand implements Command {
  private static final int USUAL_STEPS = 20;
  private static final int MAX_STEPS = 1_000_000;

  private static final Option SIZE =
      Flags.valued("size", "N", "the array's size (default 4, or the nearest that init allows)");
  private static final Option STEPS =
      Flags.valued("steps", "K", "how many steps to take (default 20)");
  private static final Option SEED =
      Flags.valued("seed", "S", "a whole number that fixes the choices (default: a random one)");

  @Override
  public String name() {
    return "simulate";
  }

  @Override
  public String usage() {
    return "FILE [OPTION]...";
  }

  @Override
  public String summary() {
    return "print a random execution";
  }

  @Override
  public List<String> examples() {
    return List.of("weft simulate bakery.weft --size 3 --steps 10 --seed 1");
  }

  @Override
  public List<Option> options() {
    return List.of(SIZE, STEPS, SEED, Flags.JSON, Flags.TIMEOUT, Flags.FROM);
  }

  @Override
  public Status run(Arguments arguments, Console console) {
    OptionalInt size = Flags.size(arguments, SIZE);
    int steps = arguments.integer(STEPS, 0, MAX_STEPS).orElse(USUAL_STEPS);
    long seed =
        arguments
            .number(SEED, Long.MIN_VALUE, Long.MAX_VALUE)
            .orElse(new Random().nextInt(1_000_000));
    Deadline deadline = new Deadline(arguments.timeout(), console::interrupted);
    Model model = Inputs.load(arguments.file(), arguments, console);
    TransitionSystem system = model.system();
    Models.requireSizes(system, size);
    new Engine().validate(model, new Limits(deadline.left(), console::interrupted));
    Optional<Trace> trace;
    try (ProgressLine progress = ProgressLine.start(console, name())) {
      progress.report("simulation", "running");
      trace = new Simulator(system, seed, deadline::poll).run(size, steps);
    } catch (Deadline.Passed | NotWeakException e) {
      console.note("unknown: " + e.getMessage());
      return Status.UNKNOWN;
    }
    if (trace.isEmpty()) {
      String ofSize = size.isPresent() ? " of size " + size.getAsInt() : "";
      throw new InputException(null, "there is no initial configuration" + ofSize);
    } else if (arguments.has(Flags.JSON)) {
      console.print(
          JsonReport.line(Inputs.label(arguments.file()), seed, system.signature(), trace.get()));
    } else {
      console.print(Text.safe(system.name()) + ": a random execution (seed " + seed + ")");
      print(system, trace.get(), steps, console);
    }
    return Status.SUCCESS;
  }

  private static void print(TransitionSystem system, Trace trace, int steps, Console console) {
    console.print(TraceText.lines(system.signature(), trace, console.style(), true));
    if (trace.shape() == Trace.Shape.LOOP || trace.moves().size() < steps) {
      console.print("   No step is enabled at time " + (trace.states().size() - 1) + ".");
    }
    if (!system.assumptions().isEmpty()) {
      console.print("   The model's assumptions may rule this execution out.");
    }
  }
}
