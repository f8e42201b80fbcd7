package org.weft.certify;

import java.util.OptionalInt;
import org.weft.logic.Property;
import org.weft.logic.Query;
import org.weft.logic.evidence.Evidence;

/**
 * Evidence, with what it is evidence for. docs/certificates.md gives the format.
 *
 * @param size the one size that was asked about, if not all
 * @param revision of the augmentation, whose variables the evidence speaks of
 * @param fingerprint of the system and the property, after the size is fixed
 */
public record Certificate(
    String property,
    OptionalInt size,
    Query.Augmentation augmentation,
    int revision,
    String fingerprint,
    Evidence evidence) {
  /** The version of the format that is written. */
  public static final int VERSION = 1;

  /**
   * The revision of the augmentations. It must rise when a monitor changes in its variables or its
   * meaning, and the earlier monitors must then be kept for the certificates that name them.
   */
  public static final int REVISION = 1;

  public static Certificate of(Query query, OptionalInt size, Evidence evidence) {
    Property property = query.property();
    return new Certificate(
        property.name(), size, query.augmentation(), REVISION, Fingerprint.of(property), evidence);
  }

  /**
   * Reads a certificate.
   *
   * @param file the name to give in errors
   * @throws org.weft.logic.InputException with the place and cause, if the text is not one
   */
  public static Certificate parse(String file, String text) {
    return new CertificateParser(new Tokens(file, text)).certificate();
  }

  /** The text, which is the same on every run and platform. */
  public String write() {
    return new CertificateWriter().write(this);
  }
}
