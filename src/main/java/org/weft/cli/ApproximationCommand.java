package org.weft.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.cli.Option;
import org.weft.backend.InexpressibleException;
import org.weft.backend.tormc.Lash;
import org.weft.backend.weft.Vocabulary;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Signature;
import org.weft.logic.TransitionSystem;
import org.weft.logic.evidence.Approximation;
import org.weft.report.AutomatonText;
import org.weft.report.Machine;

/** What {@code weft reach} and {@code weft closure} share: each prints one automaton. */
abstract class ApproximationCommand implements Command {
  private static final Option FORMAT =
      Flags.valued("format", "NAME", "print as weft (the default), dot, hoa or lash");
  private static final long LABELLING_EFFORT = 200_000_000;

  private final String automaton;
  private final String meaning;
  private final boolean relation;

  /** The automaton's name in the output, what it stands for, and whether it reads pairs. */
  ApproximationCommand(String automaton, String meaning, boolean relation) {
    this.automaton = automaton;
    this.meaning = meaning;
    this.relation = relation;
  }

  abstract Optional<Approximation> compute(
      Engine engine,
      TransitionSystem system,
      Optional<String> method,
      Limits limits,
      Progress progress);

  @Override
  public String usage() {
    return "FILE [OPTION]...";
  }

  @Override
  public List<Option> options() {
    return List.of(FORMAT, Flags.METHOD, Flags.TIMEOUT, Flags.FROM);
  }

  @Override
  public Status run(Arguments arguments, Console console) {
    String format =
        arguments.choice(FORMAT, "format", List.of("weft", "dot", "hoa", "lash")).orElse("weft");
    if (format.equals("lash") && console.printsToTerminal()) {
      throw new UsageException("the lash format is binary; send it to a file with > FILE");
    }
    Optional<String> method = Flags.method(arguments);
    Limits limits = new Limits(arguments.timeout(), console::interrupted);
    Model model = Inputs.load(arguments.file(), arguments, console);
    Engine engine = new Engine();
    engine.validate(model, limits);
    Optional<Approximation> answer;
    try (ProgressLine progress = ProgressLine.start(console, name())) {
      answer = compute(engine, model.system(), method, limits, progress::report);
    }
    if (answer.isEmpty()) {
      console.note(
          "unknown: found no automaton for "
              + meaning
              + "; try a longer --timeout or another --method");
      return Status.UNKNOWN;
    }
    try {
      print(answer.get(), format, console);
    } catch (Machine.TooLargeException | InexpressibleException e) {
      throw new InputException(null, e.getMessage() + "; use --format hoa");
    }
    return Status.SUCCESS;
  }

  private void print(Approximation answer, String format, Console console) {
    Signature signature = answer.signature();
    String title =
        (answer.exact() ? "exact: " : "over-approximation: contains ")
            + meaning
            + " ("
            + answer.method()
            + ")";
    List<String> notes = new ArrayList<>(List.of(title));
    if (!relation) {
      notes.add("locally finite: " + (answer.locallyFinite() ? "yes" : "not known"));
    }
    switch (format) {
      case "hoa" ->
          console.print(AutomatonText.hoa(String.join("; ", notes), signature, answer.acceptor()));
      case "lash" -> {
        console.print(Lash.write(signature, answer.acceptor(), relation));
        notes.forEach(console::note);
      }
      case "dot" -> {
        Machine machine = Machine.of(signature, answer.acceptor(), name -> name, LABELLING_EFFORT);
        console.print(AutomatonText.dot(automaton, notes, machine));
      }
      default -> {
        UnaryOperator<String> spell = Vocabulary.of(signature);
        Machine machine = Machine.of(signature, answer.acceptor(), spell, LABELLING_EFFORT);
        console.print(AutomatonText.weft(automaton, notes, machine, spell));
      }
    }
  }
}
