package org.weft.backend;

import org.weft.backend.lstar.LstarWriter;
import org.weft.backend.mona.MonaWriter;
import org.weft.backend.rmc.RmcWriter;
import org.weft.backend.tormc.TormcWriter;
import org.weft.backend.weft.WeftWriter;

/** Translates properties in memory; {@link Folder} writes the result. Needs a deep stack. */
public final class Translator {
  private Translator() {}

  /**
   * The files for one property, named after it.
   *
   * @throws InexpressibleException if the target cannot say it exactly
   * @throws org.weft.automata.Budget.Exhausted if an automaton takes longer than the limit
   */
  public static Translation translate(Target target, Request request) {
    return translate(target, request, Folder.stem(request.property().name()));
  }

  /** The same, with file names that start with {@code stem}. */
  public static Translation translate(Target target, Request request, String stem) {
    if (request.certified().isPresent() && !target.computes()) {
      throw new InexpressibleException("the target " + target.id() + " checks no certificates");
    }
    String main = stem + "." + target.extension();
    return switch (target) {
      case MONA -> MonaWriter.write(request, main);
      case RMC -> RmcWriter.write(request, main);
      case TORMC -> TormcWriter.write(request, stem, main);
      case LSTAR -> LstarWriter.write(request, main);
      case WEFT -> WeftWriter.write(request, main);
    };
  }
}
