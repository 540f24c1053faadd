package org.w3id.tagung.read.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import org.w3id.tagung.read.syntax.ByteCursor;
import org.w3id.tagung.read.syntax.Limits;
import org.w3id.tagung.read.syntax.TextDecoder;
import org.w3id.tagung.record.Origin;

/** The text of an input, for parsers that would otherwise swallow a node of any size. */
final class BoundedText extends Reader {
  /** Parsers read ahead, so they get somewhat more than a record's limit. */
  private static final int ALLOWANCE = Limits.RECORD_BYTES + (1 << 17);

  private final Reader text;
  private final Origin start;
  private long sinceMark;

  BoundedText(ByteCursor in, TextDecoder decoder) {
    text = new InputStreamReader(in.asStream(), decoder.charset().orElse(UTF_8).newDecoder());
    start = in.here(true);
  }

  /** Resets the count of characters, once the parser has finished a top-level node. */
  void nodeDone() {
    sinceMark = 0;
  }

  Origin at(long line) {
    return new Origin(start.file(), start.line() - 1 + Math.max(line, 1), 0);
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (sinceMark > ALLOWANCE) {
      throw new IOException(Limits.TOO_LARGE);
    }
    try {
      int read = text.read(buffer, offset, length);
      sinceMark += Math.max(read, 0);
      return read;
    } catch (CharacterCodingException e) {
      throw new IOException("the bytes do not fit the encoding, which --encoding can name", e);
    }
  }

  @Override
  public void close() {}
}
