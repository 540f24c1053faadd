package org.w3id.tagung.read.syntax;

import java.io.IOException;
import org.w3id.tagung.record.Origin;

/**
 * Cuts XML into its innermost {@code record} elements without parsing them.
 *
 * <p>So a record that is not well formed costs only itself, records parse on all cores, and no DTD
 * or entity is ever looked at. The {@code record} of an SRU or OAI-PMH envelope gives way to the
 * one inside it. The error elements of both protocols are chunks too.
 */
final class XmlSplitter {
  private final ByteCursor in;
  private final Chunks chunks;
  private final StringBuilder name = new StringBuilder();
  private final ReplySize reply = new ReplySize();
  private boolean isEmptyList;
  private boolean toldOfStrayField;
  private int depth;
  private boolean inRecord;
  private boolean hasFields;

  XmlSplitter(ByteCursor in, Chunks chunks) {
    this.in = in;
    this.chunks = chunks;
  }

  void run() throws IOException {
    while (in.skipTo('<') && depth <= Limits.NESTING) {
      int kind = in.peek(1);
      if (kind == '!' || kind == '?') {
        in.skipPast(endOfMarkup());
      } else if (hasFields && !mayBeRecord(kind == '/' ? 2 : 1)) {
        in.next();
        in.skip(XmlSplitter::pastFields);
      } else if (kind == '/') {
        endTag();
      } else {
        startTag();
      }
    }
    reply.report(chunks);
    if (inRecord || depth != 0) {
      if (!inRecord) {
        in.begin();
      }
      Origin end = in.here(true);
      chunks.accept(
          in.end(true)
              .cutOff(
                  depth > Limits.NESTING
                      ? Limits.TOO_DEEP
                      : "the XML ends in line "
                          + end.line()
                          + " with an element still open; is the file cut off?"));
    }
  }

  private String endOfMarkup() throws IOException {
    if (in.isAt("<!--")) {
      return "-->";
    }
    return in.isAt("<![CDATA[") ? "]]>" : ">";
  }

  /**
   * Skips the fields of a record in one go: returns the start of the last tag before the next
   * "rec", "!" or "?", since only those can begin a record's tag or a comment.
   */
  private static int pastFields(byte[] bytes, int from, int to) {
    int at = from;
    while (at + 2 < to
        && bytes[at] != '!'
        && bytes[at] != '?'
        && !(bytes[at] == 'r' && bytes[at + 1] == 'e' && bytes[at + 2] == 'c')) {
      at++;
    }
    while (at > from && (at == to || bytes[at] != '<')) {
      at--;
    }
    return at;
  }

  /** A quick look for the tags inside a record, nearly all of which are fields. */
  private boolean mayBeRecord(int from) throws IOException {
    int start = from;
    int at = from;
    for (int b = in.peek(at); isNameByte(b) && at < 100; b = in.peek(++at)) {
      start = b == ':' ? at + 1 : start;
    }
    return at - start == 6 && in.peek(start) == 'r';
  }

  private void startTag() throws IOException {
    String local = localName(1);
    boolean opens =
        local.equals("record")
            || (!inRecord && (local.equals("error") || local.equals("diagnostics")));
    if (opens) {
      if (inRecord && hasFields) {
        chunks.accept(in.end(true).faulty("the record has no end tag"));
      } else if (inRecord) {
        depth++;
      }
      in.begin();
      inRecord = true;
      hasFields = false;
    }
    isEmptyList |= opens && local.equals("error") && aheadUpTo('>').contains("noRecordsMatch");
    if (!inRecord && local.equals("datafield") && !toldOfStrayField) {
      toldOfStrayField = true;
      chunks.accept(
          Chunk.of(new byte[0], in.here(true))
              .cutOff("a field stands outside any element called record"));
    }
    boolean empty = skipTag();
    if (!inRecord && ReplySize.isToldBy(local)) {
      reply.told(local, empty ? "" : aheadUpTo('<'));
    }
    if (opens && empty) {
      finish();
    } else if (inRecord) {
      hasFields |= local.endsWith("field") || local.equals("leader") || local.equals("tag");
    } else if (!empty) {
      depth++;
    }
  }

  private void endTag() throws IOException {
    String local = localName(2);
    boolean closes = local.equals("record") || local.equals("error") || local.equals("diagnostics");
    skipTag();
    if (inRecord && closes) {
      finish();
    } else if (!inRecord && !local.equals("metadata") && !local.equals("recordData")) {
      // The start tags of metadata and recordData stand inside an envelope's record and were not
      // counted, so their end tags must not count either.
      depth = Math.max(0, depth - 1);
    }
  }

  /** The text from the cursor up to such a character, or its first 200 bytes. */
  private String aheadUpTo(char end) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < 200 && in.peek(at) >= 0 && in.peek(at) != end; at++) {
      text.append((char) in.peek(at));
    }
    return text.toString();
  }

  private void finish() {
    Chunk chunk = in.end(true);
    if (!isEmptyList) {
      chunks.accept(chunk);
      reply.countRecord();
    }
    isEmptyList = false;
    inRecord = false;
    hasFields = false;
  }

  private String localName(int from) throws IOException {
    name.setLength(0);
    int at = from;
    for (int b = in.peek(at); isNameByte(b) && at < 100; b = in.peek(++at)) {
      if (b == ':') {
        name.setLength(0);
      } else {
        name.append((char) b);
      }
    }
    return name.toString();
  }

  private static boolean isNameByte(int b) {
    return b > ' ' && b != '>' && b != '/' && b != '<';
  }

  /** Moves past a tag, and tells whether it closes itself. */
  private boolean skipTag() throws IOException {
    int previous = in.next();
    int quote = 0;
    for (int b = in.peek(0); b >= 0 && b != '<'; b = in.peek(0)) {
      in.next();
      if (b == '>' && quote == 0) {
        return previous == '/';
      }
      if (b == quote) {
        quote = 0;
      } else if (quote == 0 && (b == '"' || b == '\'')) {
        quote = b;
      }
      previous = b;
    }
    return false;
  }
}
