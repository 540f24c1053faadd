package org.w3id.tagung.read.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.record.SourceRecord;

/** A JSON format whose records stand alone, one on each line, or in an array. */
public abstract class JsonContainer implements Container {
  public static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(Limits.RECORD_BYTES)
                  .build())
          .build();

  /** Whether a record starts at the cursor, as opposed to an array around records. */
  protected abstract boolean isAtRecord(ByteCursor in) throws IOException;

  /** Whether the line at the cursor can only be a new record, so that the one before is broken. */
  protected abstract boolean isAtFreshLine(ByteCursor in) throws IOException;

  /** Reads one record. The parser stands before its first token. */
  protected abstract SourceRecord parse(JsonParser json, Origin origin) throws IOException;

  @Override
  public void split(ByteCursor in, Consumer<Chunk> chunks) throws IOException {
    long arrays = 0;
    for (in.skipBlank(); in.peek(0) >= 0; in.skipBlank()) {
      int b = in.peek(0);
      in.begin();
      if (isAtRecord(in)) {
        boolean whole = skipValue(in);
        Chunk chunk = in.end(true);
        chunks.accept(
            whole ? chunk : chunk.cutOff("the JSON ends inside a record; is the file cut off?"));
        arrays = whole ? arrays : 0;
      } else if (b == '[' || b == ']' || b == ',') {
        arrays += nesting(in.next(), '[', ']');
      } else {
        in.skipLine();
        chunks.accept(in.end(true).faulty("this line is no JSON record"));
      }
      if (arrays > Limits.NESTING) {
        chunks.accept(in.end(true).cutOff(Limits.TOO_DEEP));
        return;
      }
    }
    if (arrays > 0) {
      in.begin();
      chunks.accept(
          in.end(true).cutOff("the JSON ends with its array still open; is the file cut off?"));
    }
  }

  private boolean skipValue(ByteCursor in) throws IOException {
    long depth = 0;
    boolean inString = false;
    for (int b = in.next(); b >= 0; b = in.next()) {
      if (b == '\n') {
        inString = false;
        if (isAtFreshLine(in)) {
          return true;
        }
      } else if (inString && b == '\\') {
        in.next();
      } else if (b == '"') {
        inString = !inString;
      } else if (!inString) {
        depth += nesting(b, '{', '}') + nesting(b, '[', ']');
        if (depth == 0) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public SourceRecord parse(Chunk chunk, TextDecoder decoder) {
    try (JsonParser json = JSON.createParser(decoder.decode(chunk.bytes()))) {
      return parse(json, chunk.origin());
    } catch (JsonProcessingException e) {
      long line =
          e.getLocation() == null ? 0 : chunk.origin().line() + e.getLocation().getLineNr() - 1;
      throw new Unreadable(
          "the JSON is not well formed: " + e.getOriginalMessage().lines().findFirst().orElse(""),
          line);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  protected static long line(JsonParser json, Origin origin) {
    return origin.line() + json.currentTokenLocation().getLineNr() - 1;
  }

  /** Checks that the parser stands at such a token. */
  protected static void expect(JsonToken token, String what, JsonParser json, Origin origin) {
    if (json.currentToken() != token) {
      throw new Unreadable(
          "the JSON has something else where " + what + " belongs", line(json, origin));
    }
  }

  protected static String nextString(String what, JsonParser json, Origin origin)
      throws IOException {
    json.nextToken();
    expect(JsonToken.VALUE_STRING, what, json, origin);
    return json.getText();
  }

  private static int nesting(int b, char open, char close) {
    if (b == open) {
      return 1;
    }
    return b == close ? -1 : 0;
  }
}
