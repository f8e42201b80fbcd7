package org.weft.engine.core;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.weft.automata.Dfa;
import org.weft.compile.Space;

/** A regular or irregular language of finite words, worked out exactly for one size at a time. */
public final class Sizes {
  private final BiFunction<Space, Integer, Dfa> compute;
  private final Map<Integer, Dfa> known = new ConcurrentHashMap<>();
  private final Map<Integer, Object> locks = new ConcurrentHashMap<>();

  public Sizes(BiFunction<Space, Integer, Dfa> compute) {
    this.compute = compute;
  }

  /** The configurations that steps lead to from the initial ones. */
  public static Sizes reachable(Dfa init, Dfa step) {
    return new Sizes(
        (space, size) -> Paths.closure(space, space.kernel().and(init, space.ofSize(size)), step));
  }

  /** The words of one size; the first thread that asks pays for them. */
  public Dfa of(Space space, int size) {
    Dfa words = known.get(size);
    if (words != null) {
      return words;
    }
    locks.putIfAbsent(size, new Object());
    synchronized (Objects.requireNonNull(locks.get(size))) {
      words = known.get(size);
      if (words == null) {
        words = compute.apply(space, size);
        known.put(size, words);
      }
      return words;
    }
  }

  public boolean isKnown(int size) {
    return known.containsKey(size);
  }

  /** Frees a size that is not likely to be asked for again. */
  public void forget(int size) {
    known.remove(size);
    locks.remove(size);
  }
}
