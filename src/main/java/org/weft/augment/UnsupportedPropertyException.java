package org.weft.augment;

/** The augmentation does not cover a property. The message says why, in the user's terms. */
public final class UnsupportedPropertyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnsupportedPropertyException(String reason) {
    super(reason);
  }
}
