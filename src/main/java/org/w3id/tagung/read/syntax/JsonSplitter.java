package org.w3id.tagung.read.syntax;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.w3id.tagung.record.Origin;

/**
 * Cuts JSON into records without parsing them, so that a broken one costs only itself. It passes
 * through any wrapper, such as FOLIO's:
 *
 * <pre>{"records": [{"id": "5b1e", "parsedRecord": {"content": RECORD}}], "totalRecords": 3}</pre>
 *
 * <p>An object that has no record in it is damage where one is due: at the top, or in an array in
 * which other items have one.
 */
final class JsonSplitter {
  private static final int MOST_EMPTY_ITEMS = 1000;
  private static final int LONGEST_KEY = 40;

  /** Elasticsearch has its total in an object. */
  private static final Pattern TOTAL = Pattern.compile("^:(?:\\{\"value\":)?\"?(\\d+)");

  /** An array or object around records. */
  private static final class Wrapper {
    private final boolean isArray;
    private final Origin origin;
    private final List<Origin> emptyItems = new ArrayList<>();
    private boolean hasRecord;

    Wrapper(boolean isArray, Origin origin) {
      this.isArray = isArray;
      this.origin = origin;
    }
  }

  private final JsonContainer format;
  private final ByteCursor in;
  private final Chunks chunks;
  private final Deque<Wrapper> open = new ArrayDeque<>();
  private final ReplySize reply = new ReplySize();
  private int openObjects;

  /** Whether the bytes in hand start at the brace of the innermost object. */
  private boolean keptFromBrace;

  JsonSplitter(JsonContainer format, ByteCursor in, Chunks chunks) {
    this.format = format;
    this.in = in;
    this.chunks = chunks;
  }

  void run() throws IOException {
    for (in.skipBlank(); in.peek(0) >= 0; in.skipBlank()) {
      step(in.peek(0));
      if (open.size() > Limits.NESTING) {
        cutOff(Limits.TOO_DEEP);
        return;
      }
    }
    if (!open.isEmpty()) {
      cutOff("the JSON ends with an array or object still open; is the file cut off?");
    }
    reply.report(chunks);
  }

  private void step(int next) throws IOException {
    if (next == '[' && format.isRecordArray(in)) {
      in.begin();
      record(0);
    } else if (next == '[' || next == '{') {
      enter(next == '[');
    } else if (next == ']' || next == '}') {
      leave();
    } else if (next == '"' && format.isRecordString(in)) {
      in.begin();
      skipString();
      found(in.end(true));
    } else if (next == '"' && openObjects > 0) {
      string();
    } else if (next == ',' || openObjects > 0) {
      in.next();
    } else {
      in.begin();
      in.skipLine();
      chunks.accept(in.end(true).faulty("this line is no JSON record"));
    }
  }

  private void enter(boolean isArray) throws IOException {
    open.push(new Wrapper(isArray, in.here(true)));
    if (!isArray) {
      openObjects++;
      in.begin();
      keptFromBrace = true;
    }
    in.next();
  }

  private void leave() throws IOException {
    in.next();
    Wrapper left = open.poll();
    if (left == null) {
      return;
    }
    if (left.hasRecord || (left.isArray && openObjects == 0)) {
      left.emptyItems.forEach(this::noRecordIn);
    }
    if (!left.isArray) {
      openObjects--;
      keptFromBrace = false;
    }
    Wrapper outer = open.peek();
    if (outer != null && left.hasRecord) {
      outer.hasRecord = true;
    } else if (outer == null && !left.isArray && !left.hasRecord) {
      noRecordIn(left.origin);
    } else if (outer != null
        && outer.isArray
        && !left.isArray
        && outer.emptyItems.size() < MOST_EMPTY_ITEMS) {
      outer.emptyItems.add(left.origin);
    }
  }

  private void noRecordIn(Origin object) {
    chunks.accept(
        Chunk.of(new byte[0], object)
            .faulty("this JSON object holds no record in a form that Tagung reads"));
  }

  /** A key or a value in a wrapper, or the key that shows the wrapper to be a record itself. */
  private void string() throws IOException {
    if (!open.element().isArray && format.isRecordKey(in)) {
      if (!keptFromBrace) {
        in.begin();
      }
      open.pop();
      openObjects--;
      record(1);
      return;
    }
    String key = skipString();
    if (ReplySize.isToldBy(key)) {
      TOTAL
          .matcher(in.aheadWithoutSpaces(LONGEST_KEY))
          .results()
          .forEach(total -> reply.told(key, total.group(1)));
    }
  }

  /** Moves past a string, which ends with its line at the latest, and returns its start. */
  private String skipString() throws IOException {
    StringBuilder start = new StringBuilder();
    in.next();
    for (int b = in.next(); b >= 0 && b != '"' && b != '\n'; b = in.next()) {
      if (b == '\\') {
        in.next();
      } else if (start.length() < LONGEST_KEY) {
        start.append((char) b);
      }
    }
    return start.toString();
  }

  private void record(int openBrackets) throws IOException {
    if (skipRecord(openBrackets)) {
      found(in.end(true));
    } else {
      chunks.accept(in.end(true).cutOff("the JSON ends inside a record; is the file cut off?"));
      open.clear();
    }
  }

  private void found(Chunk record) {
    chunks.accept(record);
    reply.countRecord();
    keptFromBrace = false;
    if (!open.isEmpty()) {
      open.element().hasRecord = true;
    }
  }

  private boolean skipRecord(int openBrackets) throws IOException {
    long depth = openBrackets;
    boolean inString = false;
    for (int b = in.next(); b >= 0; b = in.next()) {
      if (b == '\n') {
        inString = false;
        if (format.isAtFreshLine(in)) {
          return true;
        }
      } else if (inString && b == '\\') {
        in.next();
      } else if (b == '"') {
        inString = !inString;
      } else if (!inString && (b == '{' || b == '[')) {
        depth++;
      } else if (!inString && (b == '}' || b == ']') && --depth == 0) {
        return true;
      }
    }
    return false;
  }

  private void cutOff(String cause) {
    chunks.accept(Chunk.of(new byte[0], in.here(true)).cutOff(cause));
  }
}
