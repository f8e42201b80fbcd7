package org.weft.logic.evidence;

import java.util.List;

/**
 * A set of configurations, or a relation between them, as a complete deterministic automaton whose
 * transitions form one decision diagram over the bits of a letter. State 0 is initial. On infinite
 * words the automaton is weak, and accepts if it ends up in accepting states.
 *
 * <p>A <em>reference</em> {@code r} is node {@code r} if it is not negative, and otherwise state
 * {@code ~r}. A node tests an earlier bit than the nodes below it, and comes after them in the
 * list. What the automaton does with a word that encodes no configuration means nothing.
 *
 * <p>The encoding:
 *
 * <ul>
 *   <li>A local variable has its code in every letter. A finite global one has its code in the
 *       first letter and 0 in all others. A position variable has one bit, set at its position
 *       only.
 *   <li>In a numeric system a number has one bit, which is 0 in the first letter. Integer systems
 *       go on with one or more digits in two's complement, the lowest first, so the last is the
 *       sign.
 *   <li>Real systems go on with one or more digits in two's complement, the sign first; one letter
 *       with the bit {@link #POINT} set and all others 0; and the infinite fraction.
 *   <li>A set holds every encoding of its members: any number of sign digits, and both expansions
 *       of a dyadic rational, integers included.
 * </ul>
 *
 * @param roots a reference for each state
 */
public record Acceptor(
    List<Bit> bits, List<Node> nodes, List<Integer> roots, List<Boolean> accepting) {
  /** The bit, shared by all copies and listed as copy 0, that marks the binary point. */
  public static final String POINT = ".";

  /** The bit, listed as copy 0, of the extra natural number or position in a {@link Link.Rank}. */
  public static final String RANK = "#";

  /**
   * A bit of a letter.
   *
   * @param copy 0 for the first configuration of a pair and for a set, 1 for the second
   * @param index the bit has weight 2^index in the code
   */
  public record Bit(String variable, int copy, int index) {}

  /**
   * Follows reference {@code high} if the bit with this place in the list is set, else the other.
   */
  public record Node(int bit, int low, int high) {}

  public Acceptor {
    bits = List.copyOf(bits);
    nodes = List.copyOf(nodes);
    roots = List.copyOf(roots);
    accepting = List.copyOf(accepting);
  }

  public int states() {
    return roots.size();
  }
}
