package org.weft.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.weft.engine.Engine;
import org.weft.engine.Limits;
import org.weft.engine.Progress;
import org.weft.front.Source;
import org.weft.front.weft.WeftReader;
import org.weft.logic.Formula;
import org.weft.logic.TransitionSystem;
import org.weft.logic.Type;
import org.weft.logic.Variable;
import org.weft.logic.evidence.Acceptor;
import org.weft.logic.evidence.Approximation;

/** The answers to reach and closure against a search of explicit states at small sizes. */
class ReachabilityAgreesTest {
  private static final int SEEDS = Integer.getInteger("weft.seeds", 30);

  /** Ends a race after an amount of work, where a time would depend on the machine. */
  private static Limits limits(int looks) {
    AtomicInteger count = new AtomicInteger();
    return new Limits(Duration.ofMinutes(20), () -> count.incrementAndGet() > looks);
  }

  private static TransitionSystem example(String name) {
    return WeftReader.read(Source.read(Path.of("testdata", "array", name + ".weft"))).system();
  }

  private static Optional<Approximation> solve(
      TransitionSystem system, boolean closure, Optional<String> method, int looks) {
    return closure
        ? new Engine().closure(system, method, limits(looks), Progress.NONE)
        : new Engine().reach(system, method, limits(looks), Progress.NONE);
  }

  @Test
  void theClosureOfTheTokenRingIsExact() {
    TransitionSystem ring = example("token-ring");
    for (Optional<String> method :
        List.of(Optional.<String>empty(), Optional.of("learning"), Optional.of("extrapolation"))) {
      Approximation answer = solve(ring, true, method, Integer.MAX_VALUE).orElseThrow();
      assertTrue(answer.exact(), method.toString());
      method.ifPresent(name -> assertEquals(name, answer.method()));
      compare(ring, true, answer, 7, "token-ring");
    }
  }

  @Test
  void theReachableSetsOfProtocolsAreExact() {
    for (String name : List.of("bakery", "burns", "mesi")) {
      TransitionSystem system = example(name);
      Approximation answer =
          solve(system, false, Optional.empty(), Integer.MAX_VALUE).orElseThrow();
      assertTrue(answer.exact() && answer.locallyFinite(), name);
      compare(system, false, answer, 3, name);
    }
  }

  /** As many A at the left end as B at the right one: no automaton has just these words. */
  @Test
  void anAnswerThatIsNotRegularIsNotCalledExact() {
    TransitionSystem system =
        Models.parse(
                """
                letters A, N, B
                init word(N*)
                step both = word((A,A)* (N,A) (N,N)* (N,B) (B,B)*)
                """)
            .system();
    for (boolean closure : new boolean[] {false, true}) {
      Approximation answer =
          Stream.iterate(2000, looks -> 2 * looks)
              .limit(10)
              .flatMap(looks -> solve(system, closure, Optional.empty(), looks).stream())
              .findFirst()
              .orElseThrow();
      assertFalse(answer.exact());
      compare(system, closure, answer, 4, "ends");
    }
  }

  @Test
  void randomSystems() {
    List<String> methods = List.of("paper", "learning", "extrapolation", "abstraction");
    int exact = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      String text = RandomModels.text(seed);
      TransitionSystem system = Models.parse(text).system();
      Optional<String> method =
          seed % 5 == 4 ? Optional.empty() : Optional.of(methods.get(seed % 5));
      for (boolean closure : new boolean[] {false, true}) {
        Optional<Approximation> answer = solve(system, closure, method, 500);
        if (answer.isPresent()) {
          compare(system, closure, answer.get(), closure ? 3 : 4, method + "\n" + text);
          exact += answer.get().exact() ? 1 : 0;
        }
      }
    }
    assertTrue(exact >= SEEDS / 2, exact + " exact answers");
  }

  private static void compare(
      TransitionSystem system, boolean closure, Approximation answer, int largest, String name) {
    Effort effort = new Effort(Long.MAX_VALUE);
    for (int size = 1; size <= largest; size++) {
      Cells cells = new Cells(system.signature(), size);
      Grounder grounder = new Grounder(cells);
      Term step = grounder.ground(system.anyStep());
      Map<String, List<int[]>> successors = new HashMap<>();
      Function<int[], List<int[]>> next =
          now ->
              successors.computeIfAbsent(
                  Arrays.toString(now),
                  key -> cells.successors(step, now, cells.extending(), effort));
      List<int[]> all =
          cells.configurations(grounder.ground(Formula.TRUE), cells.extending(), effort);
      List<int[]> init =
          cells.configurations(grounder.ground(system.init()), cells.extending(), effort);
      for (int[] from : closure ? all : all.subList(0, 1)) {
        Set<String> reached = search(closure ? List.of(from) : init, next);
        for (int[] to : all) {
          boolean expected = reached.contains(Arrays.toString(to));
          if (expected || answer.exact()) {
            assertEquals(
                expected,
                accepts(answer, cells, closure ? from : to, to),
                () -> name + " " + Arrays.toString(from) + " to " + Arrays.toString(to));
          }
        }
      }
    }
  }

  private static Set<String> search(List<int[]> starts, Function<int[], List<int[]>> next) {
    Set<String> reached = new HashSet<>();
    for (Deque<int[]> open = new ArrayDeque<>(starts); !open.isEmpty(); ) {
      int[] state = open.remove();
      if (reached.add(Arrays.toString(state))) {
        open.addAll(next.apply(state));
      }
    }
    return reached;
  }

  private static boolean accepts(Approximation answer, Cells cells, int[]... copies) {
    Acceptor acceptor = answer.acceptor();
    Map<String, Variable> variables = new HashMap<>();
    answer.signature().variables().forEach(variable -> variables.put(variable.name(), variable));
    int state = 0;
    for (int position = 0; position < cells.size; position++) {
      int reference = acceptor.roots().get(state);
      while (reference >= 0) {
        Acceptor.Node node = acceptor.nodes().get(reference);
        Acceptor.Bit bit = acceptor.bits().get(node.bit());
        int code = code(cells, copies[bit.copy()], variables.get(bit.variable()), position);
        reference = (code >> bit.index() & 1) == 1 ? node.high() : node.low();
      }
      state = ~reference;
    }
    return acceptor.accepting().get(state);
  }

  private static int code(Cells cells, int[] slots, Variable variable, int position) {
    int value = slots[cells.slot(variable, variable.local() ? position : 0)];
    if (variable.type() instanceof Type.Position) {
      return value == position ? 1 : 0;
    }
    return variable.local() || position == 0 ? value : 0;
  }
}
