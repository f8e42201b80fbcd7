package org.weft.engine.core;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.weft.augment.Augmenter;
import org.weft.automata.Budget;
import org.weft.automata.Dfa;
import org.weft.compile.Space;
import org.weft.engine.abstraction.Abstraction;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.BuchiSystem;
import org.weft.logic.Kind;
import org.weft.logic.Property;
import org.weft.logic.Query;

/** The checks that stand between a guess and a verdict refuse what they should. */
class ResidueTest {
  private record Setting(Space space, Problem problem, Residue start) {}

  private static Setting setting(String file, String name) {
    Property property =
        Format.WEFT
            .read(Source.read(Path.of("testdata/array", file)), List.of(name))
            .properties()
            .get(0);
    BuchiSystem system = Augmenter.augment(property, Query.Augmentation.DEFAULT, () -> {}).system();
    CompiledSystem compiled = new CompiledSystem(system.base(), Budget.UNLIMITED);
    Space space = compiled.space(Budget.UNLIMITED).over(system.signature());
    Problem problem = compiled.problem(space, system);
    return new Setting(space, problem, Residue.of(space, problem, Invariant.everything(space)));
  }

  @Test
  void anInvariantMustHoldTheInitialConfigurationsAndBeClosed() {
    Setting ring = setting("token-ring.weft", "one_token");
    Space space = ring.space();
    Dfa safe = space.complement(ring.problem().bad());
    assertTrue(Invariant.check(space, ring.problem(), safe, "test").isPresent());
    assertTrue(Invariant.check(space, ring.problem(), ring.problem().init(), "test").isEmpty());
    Dfa small = space.kernel().minus(safe, space.ofSize(9));
    assertTrue(Invariant.check(space, ring.problem(), small, "test").isEmpty());
  }

  @Test
  void aSplitMustNotBeLeft() {
    Setting ring = setting("token-ring.weft", "token_returns");
    assertTrue(ring.start().split(ring.space(), ring.problem().init()).isEmpty());
    assertTrue(ring.start().split(ring.space(), ring.space().ofSize(3)).isPresent());
  }

  @Test
  void anOrderMustBeTransitiveAndHoldTheLiveSteps() {
    Setting ring = setting("token-ring.weft", "token_returns");
    assertTrue(ring.start().order(ring.space(), ring.start().live()).isEmpty());
    assertTrue(ring.start().order(ring.space(), ring.space().identity()).isEmpty());
    assertTrue(ring.start().order(ring.space(), Dfa.EVERYTHING).isPresent());
  }

  /**
   * The exact closure of one size is the strongest order there is; it must leave the fair cycle.
   */
  @Test
  void noOrderRemovesAnAcceptingCycle() {
    for (String file : List.of("semaphore-weak.weft", "burns.weft")) {
      assertFalse(afterExactClosures(setting(file, "no_starvation"), 2).isEmpty());
      assertTrue(afterExactClosures(setting(file, "no_starvation"), 1).isEmpty());
    }
    assertTrue(afterExactClosures(setting("semaphore-strong.weft", "no_starvation"), 2).isEmpty());
  }

  private static Dfa afterExactClosures(Setting setting, int size) {
    Space space = setting.space();
    Problem whole = setting.problem();
    Dfa init = space.kernel().and(whole.init(), space.ofSize(size));
    Problem problem =
        new Problem(Kind.ARRAY, init, whole.step(), whole.bad(), false, whole.conditions());
    Dfa reached = Paths.closure(space, init, problem.step());
    Residue residue =
        Residue.of(space, problem, Invariant.check(space, problem, reached, "test").orElseThrow());
    for (int link = 0; link < 4; link++) {
      residue = residue.order(space, Paths.transitive(space, residue.live())).orElseThrow();
    }
    return residue.live();
  }

  @Test
  void anAbstractClosureIsAnOrder() {
    Setting line = setting("token-line.weft", "everyone_again");
    Dfa closure = Abstraction.closure(line.space(), line.start().live(), 1);
    assertFalse(line.start().order(line.space(), closure).orElseThrow().live().isEmpty());
  }
}
