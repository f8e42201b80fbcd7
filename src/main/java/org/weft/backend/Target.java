package org.weft.backend;

import java.util.Locale;
import java.util.Optional;

/** A language that Weft writes. */
public enum Target {
  MONA("mona"),
  RMC("l"),
  TORMC("c"),
  LSTAR("txt"),
  WEFT("weft");

  private final String extension;

  Target(String extension) {
    this.extension = extension;
  }

  public static Optional<Target> named(String id) {
    for (Target target : values()) {
      if (target.id().equals(id)) {
        return Optional.of(target);
      }
    }
    return Optional.empty();
  }

  /** The name on the command line, of the template group, and of the folder under backends. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether Weft tells the tool what to compute, and so can give it a depth or a certificate. */
  public boolean computes() {
    return this == MONA || this == TORMC;
  }

  /** The extension of the main file, without the dot. */
  public String extension() {
    return extension;
  }
}
