package org.weft.engine.reach;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.engine.extrapolate.Goal;
import org.weft.engine.race.Race;
import org.weft.engine.race.Task;
import org.weft.logic.TransitionSystem;
import org.weft.reference.Models;

/** A safe bound that is too large must not pass for exact, though each member has a predecessor. */
class InductionTest {
  private static void check(String declarations, String rest, String bound, String answer) {
    TransitionSystem system = Models.parse(declarations + rest).system();
    Space space = new Space(system.signature(), Budget.UNLIMITED);
    Function<String, Dfa> set =
        text -> space.set(Models.parse(declarations + "init " + text + "\nstep s").system().init());
    Race race = new Race(Duration.ofMinutes(2), () -> false, (method, state) -> {});
    Goal goal = Goal.reach(space.set(system.init()), space.relation(system.anyStep()));
    Answers answers = new Answers(space, goal, race);
    answers.offer(space, set.apply(bound), false, "guess");
    race.run(List.of(new Task("induction", 0, 1, worker -> Induction.run(answers, worker))));
    assertEquals(
        Optional.of(new Answers.Answer(set.apply(answer), true, "induction")), answers.best());
    assertThrows(
        IllegalStateException.class, () -> answers.offer(space, set.apply(bound), true, "guess"));
    assertThrows(
        IllegalStateException.class, () -> answers.offer(space, goal.base(), false, "guess"));
  }

  @Test
  void everLargerNumbersAreNoSupport() {
    check("var x : int\n", "init x = 5\nstep s do x := x - 1\n", "true", "x <= 5");
  }

  @Test
  void aCycleIsNoSupport() {
    check(
        "letters N, T\n",
        "init word(T N*)\nstep s(i) when T[i] & N[right(i)] do letter[i] := N, letter[right(i)] := T\n",
        "exists i. T[i]",
        "word(N* T N*)");
  }
}
