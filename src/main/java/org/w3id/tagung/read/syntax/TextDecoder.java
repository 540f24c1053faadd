package org.w3id.tagung.read.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of a record into text: as UTF-8, or as Windows-1252 where they are no UTF-8.
 *
 * <p>The start of the input settles which it is. If that is plain ASCII, each record speaks for
 * itself. Bytes that fit neither are never guessed at.
 */
public final class TextDecoder {
  public static final Charset WINDOWS = Charset.forName("windows-1252");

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

  public boolean isChosen() {
    return chosen;
  }

  /** The encoding of the whole input; empty if its start does not tell. */
  public Optional<Charset> charset() {
    return Optional.ofNullable(charset);
  }

  public String decode(byte[] bytes) {
    Charset used = charset == null ? UTF_8 : charset;
    String text = new String(bytes, used);
    if (text.indexOf('\ufffd') < 0) {
      return text;
    }
    used = charset == null ? Objects.requireNonNullElse(guess(bytes), UTF_8) : charset;
    try {
      return used.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new Unreadable(
          "the record has bytes that are not "
              + used.name()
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
