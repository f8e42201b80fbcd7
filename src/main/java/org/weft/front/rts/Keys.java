package org.weft.front.rts;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.weft.front.Parsing;
import org.weft.front.Suggestions;
import org.weft.logic.InputException;

/** The keys met in one JSON object. Those that mean nothing here are allowed, for descriptions. */
final class Keys {
  private final Json json;
  private final String what;
  private final int offset;
  private final Set<String> seen = new LinkedHashSet<>();

  /** Opens the object that the cursor stands on. */
  Keys(Json json, String what) {
    json.expectObject(what);
    this.json = json;
    this.what = what;
    this.offset = json.offset();
  }

  /** As {@link Json#nextKey}, but refuses a second value for a key. */
  @Nullable String next() throws IOException {
    String key = json.nextKey();
    if (key != null && !seen.add(key)) {
      throw json.error(Parsing.quote(key) + " is given twice in " + what);
    }
    return key;
  }

  boolean has(String key) {
    return seen.contains(key);
  }

  /** Checks that exactly one of a key's two spellings was met. */
  void requireOne(String key, String other) {
    if (has(key) && has(other)) {
      throw json.error(offset, what + " has both '" + key + "' and '" + other + "'");
    } else if (!has(key) && !has(other)) {
      throw missing(key, other);
    }
  }

  InputException missing(String... spellings) {
    String message = what + " has no '" + String.join("' or '", spellings) + "'";
    for (String key : seen) {
      String hint = Suggestions.didYouMean(key, Arrays.asList(spellings));
      if (!hint.isEmpty()) {
        return json.error(offset, message + ", but it has " + Parsing.quote(key) + hint);
      }
    }
    return json.error(offset, message);
  }
}
