package org.weft.front;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.weft.front.lstar.LstarReader;
import org.weft.front.rmc.RmcReader;
import org.weft.front.rts.RtsReader;
import org.weft.front.weft.WeftReader;
import org.weft.logic.InputException;
import org.weft.logic.Model;
import org.weft.logic.Property;

/** The languages that a model can be written in. */
public enum Format {
  WEFT("weft", ".weft"),
  RMC("rmc", ".l"),
  LSTAR("lstar", ".txt"),
  RTS("rts", ".json");

  private static final int NAMES_SHOWN = 12;

  private final String label;
  private final String extension;

  Format(String label, String extension) {
    this.label = label;
    this.extension = extension;
  }

  /** The name that users give the format. */
  public String label() {
    return label;
  }

  /** The end of its files' names, with the dot. */
  public String extension() {
    return extension;
  }

  public static Optional<Format> named(String name) {
    for (Format format : values()) {
      if (format.label.equalsIgnoreCase(name)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** The format that a file's extension stands for, in either case. */
  public static Optional<Format> ofFile(String file) {
    String lower = file.toLowerCase(Locale.ROOT);
    for (Format format : values()) {
      if (lower.endsWith(format.extension)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /**
   * Reads a model, or throws {@link InputException}.
   *
   * @param wanted the properties that the model is to have, in this order; an unknown name is an
   *     error. With none it has all, which for {@link #RMC} is {@code main} alone
   */
  public Model read(Source source, List<String> wanted) {
    List<String> distinct = new ArrayList<>(new LinkedHashSet<>(wanted));
    Model model = DeepStack.call(source, () -> parse(source, distinct));
    if (distinct.isEmpty()) {
      return model;
    }
    Map<String, Property> byName = new LinkedHashMap<>();
    for (Property property : model.properties()) {
      byName.put(property.name(), property);
    }
    requireProperties(source, distinct, byName.keySet());
    List<Property> chosen = new ArrayList<>();
    for (String name : distinct) {
      chosen.add(Objects.requireNonNull(byName.get(name)));
    }
    return new Model(model.file(), model.system(), chosen, model.passages(), model.warnings());
  }

  private Model parse(Source source, List<String> wanted) {
    if (this == RMC) {
      return RmcReader.read(source, wanted);
    } else if (this == LSTAR) {
      return LstarReader.read(source);
    } else if (this == RTS) {
      return RtsReader.read(source, wanted);
    }
    return WeftReader.read(source);
  }

  /** Refuses a wanted property that the file does not offer. */
  public static void requireProperties(Source source, List<String> wanted, Set<String> offered) {
    for (String name : wanted) {
      if (!offered.contains(name)) {
        String hint = Suggestions.didYouMean(name, offered);
        if (hint.isEmpty() && !offered.isEmpty()) {
          List<String> shown = new ArrayList<>();
          for (String other : offered) {
            if (shown.size() == NAMES_SHOWN) {
              shown.add("...");
              break;
            }
            shown.add(Parsing.quote(other));
          }
          hint = "; it has " + String.join(", ", shown);
        }
        throw new InputException(
            null, source.name() + " has no property " + Parsing.quote(name) + hint);
      }
    }
  }

  /** A file's name without folder and extension: the name of a system that gives itself none. */
  public static String stem(String file) {
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
