package org.weft.cli.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.weft.front.Format;
import org.weft.front.Source;
import org.weft.logic.InputException;
import org.weft.logic.Kind;
import org.weft.logic.Model;
import org.weft.logic.Property;
import org.weft.logic.TransitionSystem;

/** Reads models, and picks properties by name. */
public final class Models {
  private Models() {}

  /** The names of the input formats. */
  public static List<String> formats() {
    List<String> names = new ArrayList<>();
    for (Format format : Format.values()) {
      names.add(format.label());
    }
    return names;
  }

  /** The format that a file's extension stands for; {@code remedy} says how to name another. */
  public static Format formatOf(String file, String remedy) {
    Optional<Format> format = Format.ofFile(file);
    if (format.isEmpty()) {
      throw new InputException(
          null,
          "cannot tell the format: the name does not end in .weft, .l, .txt or .json; " + remedy);
    }
    return format.get();
  }

  /**
   * The model with this property alone. The source is read again for a name that the model lacks,
   * since an RMC file has a property for each definition that is asked for.
   */
  public static Model only(String name, Model model, Format format, Source source) {
    for (Property property : model.properties()) {
      if (property.name().equals(name)) {
        return new Model(
            model.file(), model.system(), List.of(property), model.passages(), model.warnings());
      }
    }
    return format.read(source, List.of(name));
  }

  /** The property for arrays of one size, if one is given. */
  public static Property atSize(Property property, OptionalInt size) {
    requireSizes(property.system(), size);
    return size.isPresent() ? property.atSize(size.getAsInt()) : property;
  }

  /** Refuses a size for a system that has none. */
  public static void requireSizes(TransitionSystem system, OptionalInt size) {
    if (size.isPresent() && system.kind() != Kind.ARRAY) {
      throw new InputException(
          null,
          "only arrays have a size, and this system is "
              + (system.kind() == Kind.STREAM ? "a stream" : "numeric"));
    }
  }
}
