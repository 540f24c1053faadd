package org.w3id.tagung.read.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.marc4j.converter.impl.AnselToUnicode;
import org.w3id.tagung.read.syntax.Limits;
import org.w3id.tagung.support.TagungException;

/** MARC-8 as a charset, for reading only. marc4j converts it, a line or subfield at a time. */
public final class Marc8 extends Charset {
  public static final Marc8 CHARSET = new Marc8();
  private static final int ESCAPE = 0x1b;

  private Marc8() {
    super("MARC-8", new String[] {"MARC8", "ANSEL"});
  }

  /** The encoding that a user names. */
  public static Charset orOther(String name) {
    try {
      return name.matches("(?i)marc[-_ ]?8|ansel") ? CHARSET : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new TagungException(
          "unknown encoding \""
              + name
              + "\"; name one such as UTF-8, MARC-8, windows-1250 or IBM850",
          e);
    }
  }

  /** Converts text that has a character for each byte. What MARC-8 lacks becomes U+FFFD. */
  private static String convert(String bytes) {
    if (bytes.chars().allMatch(b -> b < 0x7f && b != ESCAPE)) {
      return bytes;
    }
    try {
      return new AnselToUnicode()
          .convert(bytes)
          .replaceAll("<U\\+\\p{XDigit}{4,6}>|\\x00", "\ufffd");
    } catch (RuntimeException e) {
      return "\ufffd";
    }
  }

  @Override
  public boolean contains(Charset other) {
    return other.equals(this) || other.equals(StandardCharsets.US_ASCII);
  }

  @Override
  public boolean canEncode() {
    return false;
  }

  @Override
  public CharsetEncoder newEncoder() {
    throw new UnsupportedOperationException("MARC-8 is only read");
  }

  @Override
  public CharsetDecoder newDecoder() {
    return new Decoder();
  }

  private static final class Decoder extends CharsetDecoder {
    private final StringBuilder bytes = new StringBuilder();
    private CharBuffer text = CharBuffer.allocate(0);

    Decoder() {
      super(CHARSET, 1, 2);
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
      while (drain(out) && in.hasRemaining()) {
        char next = (char) (in.get() & 0xff);
        if ((next < ' ' && next != ESCAPE) || bytes.length() > Limits.RECORD_BYTES) {
          convertPending(String.valueOf(next));
        } else {
          bytes.append(next);
        }
      }
      return text.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
    }

    @Override
    protected CoderResult implFlush(CharBuffer out) {
      if (!text.hasRemaining()) {
        convertPending("");
      }
      return drain(out) ? CoderResult.UNDERFLOW : CoderResult.OVERFLOW;
    }

    private void convertPending(String end) {
      text = CharBuffer.wrap(convert(bytes.toString()) + end);
      bytes.setLength(0);
    }

    private boolean drain(CharBuffer out) {
      while (text.hasRemaining() && out.hasRemaining()) {
        out.put(text.get());
      }
      return !text.hasRemaining();
    }
  }
}
