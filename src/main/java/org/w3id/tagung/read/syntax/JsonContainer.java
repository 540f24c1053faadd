package org.w3id.tagung.read.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.record.SourceRecord;

/**
 * A JSON format whose records stand alone, one on each line, in an array, or anywhere in a wrapper.
 */
public abstract class JsonContainer implements Container {
  public static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(Limits.RECORD_BYTES)
                  .build())
          .build();

  /** Whether an array that is a record starts at the cursor. */
  protected boolean isRecordArray(ByteCursor in) throws IOException {
    return false;
  }

  /** Whether the key at the cursor shows that its object is a record. */
  protected boolean isRecordKey(ByteCursor in) throws IOException {
    return false;
  }

  /** Whether the string at the cursor holds a record, as escaped JSON or XML. */
  protected boolean isRecordString(ByteCursor in) throws IOException {
    return false;
  }

  /** Whether the line at the cursor can only be a new record, so that the one before is broken. */
  protected abstract boolean isAtFreshLine(ByteCursor in) throws IOException;

  /** Reads one record. The parser stands before its first token. */
  protected abstract SourceRecord parse(JsonParser json, Chunk record) throws IOException;

  @Override
  public void split(ByteCursor in, Chunks chunks) throws IOException {
    new JsonSplitter(this, in, chunks).run();
  }

  @Override
  public SourceRecord parse(Chunk chunk, TextDecoder decoder) {
    try {
      String text = recordText(decoder.decode(chunk));
      if (text.startsWith("<")) {
        return XmlContainer.parseOne(text, chunk);
      }
      try (JsonParser json = JSON.createParser(text)) {
        return parse(json, chunk);
      }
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

  /**
   * A chunk that starts with a string is a record as escaped JSON or XML, or the rest of one from a
   * key on.
   */
  private static String recordText(String chunk) throws IOException {
    if (!chunk.startsWith("\"")) {
      return chunk;
    }
    if (!chunk.startsWith("\"{") && !chunk.startsWith("\"<")) {
      return "{" + chunk;
    }
    try (JsonParser string = JSON.createParser(chunk)) {
      return string.nextTextValue();
    }
  }
}
