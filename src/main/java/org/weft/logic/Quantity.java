package org.weft.logic;

import java.math.BigInteger;

/** What a linear sum adds up: a cell, a bound number or a remainder. */
public sealed interface Quantity permits Cell, Binder, Quantity.Remainder {
  /** The remainder, from 0 to {@code modulus - 1}, of an integer sum; the modulus is positive. */
  record Remainder(Sum dividend, BigInteger modulus) implements Quantity {}
}
