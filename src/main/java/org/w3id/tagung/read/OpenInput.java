package org.w3id.tagung.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.input.BrokenInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.read.syntax.TextDecoder;

/** An input whose compression and byte-order mark are taken off, and whose text is 8-bit. */
final class OpenInput implements Closeable {
  private static final int HEAD = 1 << 16;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([\\w.:-]+)[\"']");

  private InputStream stream;
  private byte[] head = {};
  private boolean headFailed;
  private final TextDecoder decoder;

  OpenInput(InputStream raw, @Nullable Charset encoding) throws IOException {
    stream = raw;
    peek();
    if (startsWith(0x1f, 0x8b)) {
      stream = gunzip(stream);
      peek();
    }
    Charset wide = wideEncoding(encoding);
    if (wide != null) {
      Reader text = new InputStreamReader(stream, wide.newDecoder());
      stream = ReaderInputStream.builder().setReader(text).setCharset(UTF_8).get();
      peek();
    }
    if (startsWith(0xef, 0xbb, 0xbf)) {
      stream.skipNBytes(3);
      head = Arrays.copyOfRange(head, 3, head.length);
    }
    Charset known = wide != null ? UTF_8 : encoding;
    decoder = known != null ? TextDecoder.chosen(known) : declaredOrDetected();
  }

  private static InputStream gunzip(InputStream compressed) {
    // GZIPInputStream looks for a further member only if bytes are available, which a pipe may
    // deny.
    InputStream eager =
        new FilterInputStream(compressed) {
          @Override
          public int available() {
            return 1;
          }
        };
    try {
      return new GZIPInputStream(eager, HEAD);
    } catch (IOException e) {
      return broken(e);
    }
  }

  private static InputStream broken(IOException failure) {
    return new BrokenInputStream((Throwable) failure) {
      @Override
      public void close() {}
    };
  }

  private @Nullable Charset wideEncoding(@Nullable Charset given) {
    if (given != null) {
      return given.name().matches("(?i).*UTF-(16|32).*") ? given : null;
    }
    if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    }
    if (head.length >= 4
        && (head[0] == 0) == (head[2] == 0)
        && (head[1] == 0) == (head[3] == 0)
        && (head[0] == 0) != (head[1] == 0)) {
      return head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return null;
  }

  /** Editors re-save XML without changing its declaration, so bytes that are UTF-8 overrule it. */
  private TextDecoder declaredOrDetected() {
    TextDecoder detected = TextDecoder.detect(head);
    Matcher declared =
        DECLARED.matcher(new String(head, 0, Math.min(200, head.length), ISO_8859_1));
    if (detected.charset().filter(UTF_8::equals).isEmpty()
        && declared.lookingAt()
        && declared.group(1).matches("(?i)(?!utf|us-ascii|iso-8859-1$)[a-z].*")
        && Charset.isSupported(declared.group(1))) {
      return TextDecoder.chosen(Charset.forName(declared.group(1)));
    }
    return detected;
  }

  private boolean startsWith(int... bytes) {
    return head.length >= bytes.length
        && IntStream.range(0, bytes.length).allMatch(i -> (head[i] & 0xff) == bytes[i]);
  }

  /**
   * Reads the first bytes and puts them back. An I/O error is only noted here; the reader meets it
   * again, and reports it with its place.
   */
  private void peek() {
    byte[] buffer = new byte[HEAD];
    int length = 0;
    InputStream rest = stream;
    try {
      for (int read = 0; read >= 0 && length < HEAD; length += Math.max(read, 0)) {
        read = rest.read(buffer, length, HEAD - length);
      }
    } catch (IOException e) {
      headFailed = true;
      rest = broken(e);
    }
    head = Arrays.copyOf(buffer, length);
    stream = new SequenceInputStream(new ByteArrayInputStream(head), rest);
  }

  InputStream stream() {
    return stream;
  }

  TextDecoder decoder() {
    return decoder;
  }

  /** The start of the text, for telling its format. */
  String head() {
    return new String(head, decoder.charset().orElse(UTF_8));
  }

  /** Whether the input breaks off within its head. */
  boolean headFailed() {
    return headFailed;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
