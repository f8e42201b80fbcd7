package org.weft.certify;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An array of ints that nobody changes, compared by content. */
final class Ints {
  private final int[] values;
  private final int hash;

  Ints(int... values) {
    this.values = values;
    int sum = 0;
    for (int value : values) {
      sum = Integer.rotateLeft((sum + value + 1) * 0x9E3779B9, 13);
    }
    this.hash = sum;
  }

  int size() {
    return values.length;
  }

  int get(int index) {
    return values[index];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ints that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
