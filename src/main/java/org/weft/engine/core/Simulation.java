package org.weft.engine.core;

import java.util.ArrayList;
import java.util.List;
import org.weft.automata.Dfa;
import org.weft.automata.Kernel;
import org.weft.compile.Layout;
import org.weft.compile.Space;
import org.weft.logic.Binder;

/**
 * The paper's step from Simₖ to Simₖ₊₁, corrected to keep acceptance: a step is answered only by
 * one that grants all that it grants, and requests no more.
 */
public final class Simulation {
  // A pair is on copies 0 and 1, and its successors are on copies 2 and 3.
  private static final int MOVED = 2;
  private static final int ANSWERED = 3;

  private final Space space;
  private final List<Demand> demands = new ArrayList<>();

  /** Steps that treat all conditions alike, and those that may answer them. */
  private record Demand(Dfa steps, Dfa answers) {}

  public Simulation(Space space, Dfa steps, List<Streett> conditions) {
    this.space = space;
    Kernel kernel = space.kernel();
    List<Demand> split = List.of(new Demand(steps, steps));
    Dfa worse = Dfa.NOTHING;
    for (Streett condition : conditions) {
      for (Dfa merit : List.of(condition.grant(), kernel.not(condition.request()))) {
        if (condition.each()) {
          Dfa position = space.sort(Binder.Sort.POSITION, Layout.EACH);
          Dfa had = first(kernel.and(kernel.and(steps, position), merit));
          Dfa lost = second(kernel.minus(steps, merit));
          worse = kernel.or(worse, space.exists(had, lost, track -> track == Layout.EACH));
        } else {
          split = split(split, merit);
        }
      }
    }
    for (Demand demand : split) {
      demands.add(new Demand(first(demand.steps()), kernel.minus(second(demand.answers()), worse)));
    }
  }

  private List<Demand> split(List<Demand> coarse, Dfa merit) {
    Kernel kernel = space.kernel();
    List<Demand> fine = new ArrayList<>();
    for (Demand demand : coarse) {
      fine.add(new Demand(kernel.and(demand.steps(), merit), kernel.and(demand.answers(), merit)));
      fine.add(new Demand(kernel.minus(demand.steps(), merit), demand.answers()));
    }
    fine.removeIf(demand -> demand.steps().isEmpty());
    return fine;
  }

  private Dfa first(Dfa steps) {
    return space.move(steps, 0, MOVED);
  }

  private Dfa second(Dfa steps) {
    return space.move(steps, 1, ANSWERED);
  }

  /** The pairs of a relation in which the second can answer each step of the first, within it. */
  public Dfa refine(Dfa relation) {
    Kernel kernel = space.kernel();
    Dfa after = space.move(relation, MOVED, ANSWERED);
    Dfa kept = relation;
    for (Demand demand : demands) {
      Dfa answered = space.exists(demand.answers(), after, ANSWERED);
      Dfa open = space.exists(kernel.and(kept, demand.steps()), kernel.not(answered), MOVED);
      kept = kernel.minus(kept, open);
    }
    return kept;
  }
}
