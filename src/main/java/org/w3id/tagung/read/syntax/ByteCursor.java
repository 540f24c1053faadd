package org.w3id.tagung.read.syntax;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import org.w3id.tagung.record.Origin;

/** Reads an input byte by byte, knows its place, and keeps the bytes of the record in hand. */
public final class ByteCursor {
  private final InputStream in;
  private final String file;
  private byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private long consumed;
  private long line = 1;

  private int start = -1;
  private long startLine;
  private long startOffset;
  private final ByteArrayOutputStream overlong = new ByteArrayOutputStream(0);

  public ByteCursor(InputStream in, String file) {
    this.in = in;
    this.file = file;
  }

  /** The next byte, or -1 at the end. */
  public int next() throws IOException {
    if (position == limit && !fill()) {
      return -1;
    }
    int b = buffer[position++] & 0xff;
    if (b == '\n' || (b == '\r' && peek(0) != '\n')) {
      line++;
    }
    return b;
  }

  /** The byte that stands {@code ahead} places after the next one, or -1 past the end. */
  public int peek(int ahead) throws IOException {
    while (position + ahead >= limit) {
      if (!fill()) {
        return -1;
      }
    }
    return buffer[position + ahead] & 0xff;
  }

  /** The next bytes that are no white space, up to so many, each as a character. */
  public String aheadWithoutSpaces(int most) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int at = 0; text.length() < most && at < 1000 && peek(at) >= 0; at++) {
      if (peek(at) > ' ') {
        text.append((char) peek(at));
      }
    }
    return text.toString();
  }

  public boolean isAt(String ascii) throws IOException {
    for (int i = 0; i < ascii.length(); i++) {
      if (peek(i) != ascii.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Moves up to the next such byte, counting line feeds. Returns false at the end of the input. */
  public boolean skipTo(int wanted) throws IOException {
    do {
      byte[] bytes = buffer;
      int at = position;
      int lines = 0;
      while (at < limit && bytes[at] != wanted) {
        lines += bytes[at++] == '\n' ? 1 : 0;
      }
      position = at;
      line += lines;
    } while (position == limit && fill());
    return position < limit;
  }

  /** Finds a place among the bytes from {@code from} up to {@code to}. */
  interface Scan {
    int find(byte[] bytes, int from, int to);
  }

  /** Moves to where a scan of the bytes at hand leads, counting line feeds. */
  void skip(Scan scan) {
    int end = scan.find(buffer, position, limit);
    int lines = 0;
    for (int at = position; at < end; at++) {
      lines += buffer[at] == '\n' ? 1 : 0;
    }
    line += lines;
    position = end;
  }

  /** Moves past the next such text. Returns false at the end of the input. */
  public boolean skipPast(String ascii) throws IOException {
    while (skipTo(ascii.charAt(0))) {
      boolean found = isAt(ascii);
      for (int i = found ? ascii.length() : 1; i > 0; i--) {
        next();
      }
      if (found) {
        return true;
      }
    }
    return false;
  }

  /** Moves past the end of the line, which may be LF, CRLF or CR. */
  public void skipLine() throws IOException {
    long current = line;
    int b = 0;
    while (b >= 0 && line == current) {
      b = next();
    }
  }

  /** Moves past spaces, line ends, padding and a DOS end-of-file mark. */
  public void skipBlank() throws IOException {
    for (int b = peek(0);
        b == ' ' || (b >= '\t' && b <= '\r') || b == 0 || b == 0x1a;
        b = peek(0)) {
      next();
    }
  }

  /** Starts to keep bytes from here on, and drops those kept so far. */
  public void begin() {
    start = position;
    startLine = line;
    startOffset = consumed + position;
    overlong.reset();
  }

  /** The bytes since {@link #begin}. Of an overlong record only the first are kept. */
  public Chunk end(boolean hasLines) {
    Origin origin = new Origin(file, hasLines ? startLine : 0, startOffset);
    Chunk chunk = Chunk.of(overlong.size() > 0 ? overlong.toByteArray() : kept(), origin);
    if (overlong.size() > 0 || position - start > Limits.RECORD_BYTES) {
      chunk = chunk.faulty(Limits.TOO_LARGE);
    }
    start = -1;
    overlong.reset();
    return chunk;
  }

  /** The bytes of the record in hand, when reading fails in the middle of it. */
  public byte[] pending() {
    return start < 0 ? new byte[0] : kept();
  }

  /** The rest of the input, for a parser that does its own cutting. */
  public InputStream asStream() {
    return new SequenceInputStream(
        new ByteArrayInputStream(buffer, position, limit - position), in);
  }

  private byte[] kept() {
    return Arrays.copyOfRange(buffer, start, position);
  }

  public Origin here(boolean hasLines) {
    return new Origin(file, hasLines ? line : 0, consumed + position);
  }

  private boolean fill() throws IOException {
    if (start >= 0 && position - start > Limits.RECORD_BYTES) {
      if (overlong.size() == 0) {
        overlong.write(buffer, start, position - start);
      }
      start = position;
    }
    int keep = start >= 0 ? start : position;
    if (limit == buffer.length) {
      byte[] target = limit - keep > buffer.length / 2 ? new byte[buffer.length * 2] : buffer;
      System.arraycopy(buffer, keep, target, 0, limit - keep);
      buffer = target;
      consumed += keep;
      position -= keep;
      limit -= keep;
      start = start >= 0 ? 0 : -1;
    }
    int read = in.read(buffer, limit, buffer.length - limit);
    limit += Math.max(read, 0);
    return read > 0;
  }
}
