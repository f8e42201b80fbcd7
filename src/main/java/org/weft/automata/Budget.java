package org.weft.automata;

/** The time and memory that operations may use. Either method ends the work by throwing. */
public interface Budget {
  Budget UNLIMITED = () -> {};

  /** Called from every loop; throws {@link Exhausted} when the work is to stop. */
  void poll();

  /** Called before one table grows to this size; may wait, or throw {@link Exhausted}. */
  default void reserve(long bytes) {}

  /** The budget has run out; the message says of what. */
  final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Exhausted(String reason) {
      super(reason, null, false, false);
    }
  }
}
