package org.weft.front;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Diagnostic;
import org.weft.logic.InputException;
import org.weft.logic.Place;

/** Collects the errors of one file, so that a run reports several. */
public final class Problems {
  private final List<Diagnostic> errors = new ArrayList<>();
  private final Set<String> seen = new HashSet<>();

  /** Notes an error, once; throws them all on reaching the limit. */
  public void add(@Nullable Place place, String message) {
    if (!isFull() && seen.add(place + message)) {
      errors.add(new Diagnostic(place, message));
    }
    if (isFull()) {
      throwIfAny();
    }
  }

  public void addAll(InputException exception) {
    for (Diagnostic error : exception.errors()) {
      add(error.place(), error.message());
    }
  }

  private boolean isFull() {
    return errors.size() >= Limits.ERRORS;
  }

  /** Throws the errors, if there are any, in the order of their places. */
  public void throwIfAny() {
    if (!errors.isEmpty()) {
      errors.sort(Comparator.comparingLong(Problems::rank));
      throw new InputException(errors);
    }
  }

  private static long rank(Diagnostic error) {
    Place place = error.place();
    return place == null ? 0 : ((long) place.line() << 32) + place.column();
  }
}
