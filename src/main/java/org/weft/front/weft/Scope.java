package org.weft.front.weft;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.weft.logic.Binder;

/**
 * What a formula can see and may use.
 *
 * @param here the position that a regular expression is reading, inside one
 */
record Scope(@Nullable Link bound, @Nullable Binder here, Setting setting) {
  /** A bound name, and those bound further out. */
  record Link(String name, Term meaning, @Nullable Link outer) {}

  /** Where a formula stands. */
  enum Setting {
    TEMPORAL(""),
    INIT("'init' describes one configuration"),
    STEP("a step describes one move"),
    ENABLED("'enabled' asks about one move"),
    LABEL("the label of a 'buchi' describes one moment");

    private final String reason;

    Setting(String reason) {
      this.reason = reason;
    }
  }

  static Scope of(Setting setting) {
    return new Scope(null, null, setting);
  }

  Scope with(Token name, Term meaning) {
    return new Scope(new Link(name.getText(), meaning, bound), here, setting);
  }

  Scope at(Binder position) {
    return new Scope(bound, position, setting);
  }

  Scope in(Setting inner) {
    return new Scope(bound, here, inner);
  }

  @Nullable Term find(String name) {
    for (Link link = bound; link != null; link = link.outer()) {
      if (link.name().equals(name)) {
        return link.meaning();
      }
    }
    return null;
  }

  List<String> names() {
    List<String> names = new ArrayList<>();
    for (Link link = bound; link != null; link = link.outer()) {
      names.add(link.name());
    }
    return names;
  }

  /** Refuses a temporal operator or macro where none may stand. */
  void allowTemporal(Token at) {
    if (setting != Setting.TEMPORAL) {
      throw new Refusal(at, Ledger.quote(at) + " is temporal, but " + setting.reason);
    }
  }

  /** Refuses a look at the next configuration where there is none. */
  void allowPrime(Token at) {
    if (setting == Setting.INIT) {
      throw new Refusal(
          at,
          (at.getText().equals("(") ? "this pair" : Ledger.quote(at))
              + " looks at the next configuration here, but "
              + setting.reason
              + "; primes belong in steps and properties");
    }
  }
}
