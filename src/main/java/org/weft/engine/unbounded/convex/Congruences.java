package org.weft.engine.unbounded.convex;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Space;
import org.weft.engine.core.Board;
import org.weft.engine.race.Worker;
import org.weft.engine.unbounded.Vocabulary;
import org.weft.logic.Cell;
import org.weft.logic.Configuration;
import org.weft.logic.Type;
import org.weft.logic.Variable;

/**
 * The affine equations and congruences that the integers keep at each location. Each step that
 * leaves the guess adds its end to a lattice, and a lattice can grow only finitely often.
 */
public final class Congruences {
  private static final BigInteger LIMIT = BigInteger.valueOf(1024);
  private static final int MOST_LOCATIONS = 256;

  private Congruences() {}

  public static void run(Board board, Worker worker) {
    Space space = board.space(worker);
    Kernel kernel = space.kernel();
    Vocabulary vocabulary = new Vocabulary(board.query().system());
    List<Cell> integers = new ArrayList<>();
    for (Variable number : vocabulary.numbers()) {
      if (number.type() != Type.Numeric.REAL) {
        integers.add(new Cell(number, false, null));
      }
    }
    Dfa within = board.invariant().set();
    Map<Dfa, Lattice> lattices = new HashMap<>();
    Dfa guess = Dfa.NOTHING;
    Dfa missing = board.problem().init();
    while (!integers.isEmpty() && lattices.size() <= MOST_LOCATIONS) {
      if (missing.isEmpty()) {
        missing = kernel.minus(space.image(guess, board.problem().step()), guess);
      }
      Configuration member = space.member(missing).orElse(null);
      if (member == null) {
        board.offer(space, guess, worker.method());
        worker.report("found congruences, but no proof");
        return;
      }
      Row point =
          Row.of(
              1 + integers.size(),
              k ->
                  k == 0
                      ? BigInteger.ZERO
                      : member
                          .number(integers.get(k - 1).variable())
                          .bigDecimalValue()
                          .toBigInteger());
      Dfa location = kernel.and(within, space.compile(vocabulary.location(member)));
      Lattice lattice =
          lattices.computeIfAbsent(location, unused -> new Lattice(point, integers.size()));
      lattice.add(point);
      guess =
          kernel.or(guess, kernel.and(location, space.compile(lattice.formula(integers, LIMIT))));
      missing = kernel.minus(missing, guess);
    }
  }
}
