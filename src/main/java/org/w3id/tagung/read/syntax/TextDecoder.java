package org.w3id.tagung.read.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of a record into text: as UTF-8, or as Windows-1252 where they are no UTF-8.
 *
 * <p>A record that is sound UTF-8 is read so. Any other is damaged if the input starts in UTF-8,
 * and else read as Windows-1252, with a notice.
 */
public final class TextDecoder {
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  public static final String READ_AS_WINDOWS =
      "not UTF-8, so read as Windows-1252; --encoding names another, such as MARC-8 or IBM850";

  /**
   * What a letter and a sign of Windows-1252 give where they form UTF-8 by chance, as in {@code
   * Kongreß“}.
   */
  private static final Pattern BY_CHANCE = Pattern.compile("[\\u0180-\\u02af\\u0500-\\u07ff]");

  private final @Nullable Charset charset;

  private final boolean chosen;

  private TextDecoder(@Nullable Charset charset, boolean chosen) {
    this.charset = charset;
    this.chosen = chosen;
  }

  /** For an encoding that the user or the file names. */
  public static TextDecoder chosen(Charset charset) {
    return new TextDecoder(charset, true);
  }

  public static TextDecoder detect(byte[] head) {
    return new TextDecoder(guess(head), false);
  }

  /**
   * For a long file that calls itself UTF-8. A stray byte or two in its start do not outweigh that.
   */
  public static TextDecoder declaredAsUtf8(byte[] head) {
    long linesWithStrays =
        new String(head, UTF_8)
            .lines()
            .mapToLong(line -> Math.min(2, StringUtils.countMatches(line, '\ufffd')))
            .sum();
    return linesWithStrays > 0 && linesWithStrays < 3 && !isUtf8(head)
        ? new TextDecoder(UTF_8, false)
        : detect(head);
  }

  public boolean isChosen() {
    return chosen;
  }

  /** The encoding of the whole input; empty if its start does not tell. */
  public Optional<Charset> charset() {
    return Optional.ofNullable(charset);
  }

  public String decode(Chunk chunk) {
    byte[] bytes = chunk.bytes();
    if (chosen) {
      return strictly(bytes, requireNonNull(charset));
    }
    String text = new String(bytes, UTF_8);
    boolean sound = text.indexOf('\ufffd') < 0 || isUtf8(bytes);
    if (sound && !(WINDOWS.equals(charset) && BY_CHANCE.matcher(text).find())) {
      return text.indexOf('\ufffd') < 0 ? text : strictly(bytes, UTF_8);
    }
    if (!sound && (UTF_8.equals(charset) || (charset == null && UTF_8.equals(guess(bytes))))) {
      return strictly(bytes, UTF_8);
    }
    chunk.notice(READ_AS_WINDOWS);
    return strictly(bytes, WINDOWS);
  }

  public static String strictly(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    try {
      return text.indexOf('\ufffd') < 0
          ? text
          : charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new Unreadable(
          "the record has bytes that are not "
              + charset.name()
              + "; if the file has another encoding, name it with --encoding");
    }
  }

  /** Counts, because Windows-1252 forms a UTF-8 sequence now and then: {@code Kongreßƒn} does. */
  private static @Nullable Charset guess(byte[] bytes) {
    int sequences = 0;
    int strays = 0;
    String text = new String(bytes, UTF_8);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      strays += c == '\ufffd' ? 1 : 0;
      sequences += c > 127 && c != '\ufffd' ? 1 : 0;
    }
    if (strays == 0 || isUtf8(bytes)) {
      return sequences + strays == 0 ? null : UTF_8;
    }
    return strays > sequences ? WINDOWS : UTF_8;
  }

  /** Whether the bytes are UTF-8, which may stop in the middle of a character. */
  public static boolean isUtf8(byte[] bytes) {
    return !UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false)
        .isError();
  }
}
