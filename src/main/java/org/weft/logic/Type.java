package org.weft.logic;

import java.util.List;

/** The values that a variable can take. */
public sealed interface Type {
  Finite BOOL = new Bool();
  Type POSITION = new Position();

  /** A type whose values have the codes 0 to {@code size() - 1}. */
  sealed interface Finite extends Type {
    int size();

    /** The value as the user writes it. */
    String name(int code);

    /** What a linear sum adds to the code to get the value. */
    default int offset() {
      return 0;
    }

    /** How many bits a code takes; none if there is one value only. */
    default int bits() {
      return 32 - Integer.numberOfLeadingZeros(size() - 1);
    }
  }

  /** False has code 0 and true has code 1. */
  record Bool() implements Finite {
    @Override
    public int size() {
      return 2;
    }

    @Override
    public String name(int code) {
      return code == 0 ? "false" : "true";
    }
  }

  /** Named values, coded in the order given. */
  record Enumeration(List<String> values) implements Finite {
    public Enumeration {
      values = List.copyOf(values);
    }

    @Override
    public int size() {
      return values.size();
    }

    @Override
    public String name(int code) {
      return values.get(code);
    }
  }

  /** The integers from {@code low} to {@code high}, both included. */
  record Range(int low, int high) implements Finite {
    @Override
    public int size() {
      return high - low + 1;
    }

    @Override
    public String name(int code) {
      return Integer.toString(low + code);
    }

    @Override
    public int offset() {
      return low;
    }
  }

  /** One position of the word. */
  record Position() implements Type {}

  /** Numbers without bounds. */
  enum Numeric implements Type {
    INT,
    NAT,
    REAL
  }
}
