package org.weft.backend;

/** Translates properties in memory; {@link Folder} writes the result. */
public final class Translator {
  private Translator() {}

  /**
   * The files for one property, named after it.
   *
   * @throws InexpressibleException if the target cannot say it exactly
   */
  public static Translation translate(Target target, Request request) {
    return translate(target, request, Folder.stem(request.property().name()));
  }

  /** The same, with file names that start with {@code stem}. */
  public static Translation translate(Target target, Request request, String stem) {
    throw new InexpressibleException("no writer for " + target.id());
  }
}
