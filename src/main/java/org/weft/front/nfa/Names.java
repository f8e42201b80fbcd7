package org.weft.front.nfa;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers names from 0, in the order in which they turn up. */
public final class Names {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  /** The name's number, which is new if the name is. */
  public int add(String name) {
    Integer known = numbers.get(name);
    if (known != null) {
      return known;
    }
    numbers.put(name, names.size());
    names.add(name);
    return names.size() - 1;
  }

  /** The name's number, or -1. */
  public int find(String name) {
    return numbers.getOrDefault(name, -1);
  }

  public String get(int number) {
    return names.get(number);
  }

  public int size() {
    return names.size();
  }

  public List<String> all() {
    return Collections.unmodifiableList(names);
  }
}
