package org.weft.front;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weft.logic.InputException;
import org.weft.logic.Place;

/** Turns bytes into text, as editors and word processors save it. */
final class Decoder {
  /** How files that are not plain text start, and what they are. */
  private static final String[][] SIGNATURES = {
    {"\u001f\u008b", "compressed with gzip"},
    {"PK\u0003\u0004", "a zip archive or a word processor's document"},
    {"%PDF-", "a PDF document"},
    {"{\\rtf", "rich text (RTF)"},
  };

  private Decoder() {}

  static String decode(String name, byte[] bytes) {
    if (bytes.length > Limits.FILE_BYTES) {
      throw refusal(
          name, "the file is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
    }
    for (String[] signature : SIGNATURES) {
      if (startsWith(bytes, signature[0])) {
        throw refusal(name, "the file is " + signature[1] + "; save the model as plain text");
      }
    }
    if (isPlain(bytes)) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
    Charset declared = unicodeForm(bytes);
    String text = tidy(declared == null ? unmarked(bytes) : strictly(name, bytes, declared));
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new InputException(
          withoutLine(name, text, zero),
          "the file holds a zero byte, so it is not text or it mixes encodings; save it as UTF-8");
    }
    return text;
  }

  private static boolean isPlain(byte[] bytes) {
    for (byte b : bytes) {
      if (b < ' ' && b != '\n' && b != '\t') {
        return false;
      }
    }
    return true;
  }

  /** The encoding that a byte-order mark, or the zero bytes of ASCII letters, give away. */
  private static @Nullable Charset unicodeForm(byte[] bytes) {
    if (startsWith(bytes, "\u00ff\u00fe\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, "\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, "\u00ff\u00fe")) {
      return StandardCharsets.UTF_16LE;
    } else if (startsWith(bytes, "\u00fe\u00ff")) {
      return StandardCharsets.UTF_16BE;
    } else if (startsWith(bytes, "\u00ef\u00bb\u00bf")) {
      return StandardCharsets.UTF_8;
    }
    int[] zeros = new int[4];
    for (int k = 0; k < bytes.length; k++) {
      zeros[k % 4] += bytes[k] == 0 ? 1 : 0;
    }
    int units = bytes.length / 4;
    if (units > 0 && zeros[3] == units && zeros[2] > units / 2 && zeros[0] < units / 2) {
      return Charset.forName("UTF-32LE");
    } else if (units > 0 && zeros[0] == units && zeros[1] > units / 2 && zeros[3] < units / 2) {
      return Charset.forName("UTF-32BE");
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (Math.max(even, odd) <= Math.max(bytes.length / 16, 4 * Math.min(even, odd))) {
      return null;
    }
    return odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  private static String strictly(String name, byte[] bytes, Charset charset) {
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), out, true).isError();
    String text = out.flip().toString();
    if (broken) {
      String before = tidy(text);
      throw new InputException(
          withoutLine(name, before, before.length()),
          "the file starts as "
              + charset.name()
              + ", but the bytes here are not; save it as UTF-8");
    }
    return text;
  }

  /**
   * UTF-8, where each byte that does not fit is Windows-1252; or Windows-1252 throughout if most of
   * what lies beyond ASCII does not fit.
   */
  private static String unmarked(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    String legacy = "";
    int strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      if (strays++ == 0) {
        legacy = new String(bytes, Charset.forName("windows-1252"));
      }
      out.put(legacy.charAt(in.position()));
      in.position(in.position() + 1);
    }
    int continuations = bytes.length - out.position();
    return strays > continuations ? legacy : out.flip().toString();
  }

  private static String tidy(String text) {
    StringBuilder out = new StringBuilder(text.length());
    boolean combining = false;
    for (int k = 0; k < text.length(); k++) {
      char c = text.charAt(k);
      int type = Character.getType(c);
      if (c == '\r') {
        // CR CR LF is what a second conversion makes of CR LF.
        if (!text.startsWith("\n", k + 1) && !text.startsWith("\r\n", k + 1)) {
          out.append('\n');
        }
      } else if (c == 0x85 || c == 0x2028 || c == 0x2029 || c == 0x0b) {
        out.append('\n');
      } else if (type == Character.SPACE_SEPARATOR || c == '\f') {
        out.append(' ');
      } else if (!isInvisible(c, type) && !(c == 0x1a && k == text.length() - 1)) {
        out.append(c);
        combining |= c >= 0x300;
      }
    }
    return combining ? Normalizer.normalize(out, Normalizer.Form.NFC) : out.toString();
  }

  /** Byte-order and direction marks, zero-width spaces, soft hyphens and variation selectors. */
  private static boolean isInvisible(char c, int type) {
    return type == Character.FORMAT || (c >= 0xfe00 && c <= 0xfe0f);
  }

  private static boolean startsWith(byte[] bytes, String prefix) {
    for (int k = 0; k < prefix.length(); k++) {
      if (k == bytes.length || bytes[k] != (byte) prefix.charAt(k)) {
        return false;
      }
    }
    return true;
  }

  private static Place withoutLine(String name, String text, int offset) {
    Place place = new Source(name, text, Optional.empty()).place(offset);
    return new Place(name, place.line(), place.column(), "");
  }

  private static InputException refusal(String name, String message) {
    return new InputException(new Place(name, 1, 1, ""), message);
  }
}
