package org.weft.front.weft;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.weft.logic.Configuration;

/** A configuration of the system that {@link #DECLARATIONS} declares, in plain arrays. */
final class Ring {
  static final String DECLARATIONS =
      "local pc : {a, b, c}  local t : bool  local n : 1..3  var g : bool  var p : position\n";

  final int size;
  final int[] pc;
  final int[] t;
  final int[] n;
  final int[] g = new int[1];
  final int[] p = new int[1];

  Ring(int size, Random random) {
    this.size = size;
    pc = random.ints(size, 0, 3).toArray();
    t = random.ints(size, 0, 2).toArray();
    n = random.ints(size, 0, 3).toArray();
    g[0] = random.nextInt(2);
    p[0] = random.nextInt(size);
  }

  /** The codes of a variable; a global one has a single place. */
  int[] codes(String variable) {
    return Map.of("pc", pc, "t", t, "n", n, "g", g, "p", p).get(variable);
  }

  int values(String variable) {
    return Map.of("pc", 3, "t", 2, "n", 3, "g", 2, "p", size).get(variable);
  }

  Ring copy() {
    Ring copy = new Ring(size, new Random(0));
    for (String variable : List.of("pc", "t", "n", "g", "p")) {
      System.arraycopy(codes(variable), 0, copy.codes(variable), 0, codes(variable).length);
    }
    return copy;
  }

  Configuration configuration() {
    return new Configuration(
        size,
        0,
        Map.of("pc", list(pc), "t", list(t), "n", list(n)),
        Map.of("g", g[0], "p", p[0]),
        Map.of());
  }

  private static List<Integer> list(int[] codes) {
    return Arrays.stream(codes).boxed().toList();
  }
}
