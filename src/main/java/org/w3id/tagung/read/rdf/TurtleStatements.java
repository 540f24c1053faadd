package org.w3id.tagung.read.rdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.system.PrefixMapFactory;
import org.w3id.tagung.read.syntax.ByteCursor;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.Limits;
import org.w3id.tagung.read.syntax.TextDecoder;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.Origin;

/**
 * Cuts Turtle at the full stops that end its statements, so that a faulty one costs only itself.
 * Statements are parsed in batches, with a marker between them that tells whose triples follow.
 */
final class TurtleStatements {
  private static final int BATCH_BYTES = 1 << 17;
  private static final String MARKER = "urn:x-tagung:next";
  private static final String MARKER_LINE = "\n<" + MARKER + "> <" + MARKER + "> 0 .\n";

  private final ByteCursor in;
  private final TextDecoder decoder;
  private final RdfReader reader;
  private final Parsing parsing;
  private final List<Chunk> batch = new ArrayList<>();
  private int batchBytes;
  private int deepest;

  TurtleStatements(ByteCursor in, TextDecoder decoder, RdfReader reader) {
    this.in = in;
    this.decoder = decoder;
    this.reader = reader;
    this.parsing = reader.parsing();
  }

  void read() throws IOException {
    try {
      for (in.skipBlank(); in.peek(0) >= 0; in.skipBlank()) {
        if (in.peek(0) == '#') {
          in.skipLine();
        } else {
          add(statement());
        }
      }
    } finally {
      flush();
    }
  }

  private Chunk statement() throws IOException {
    in.begin();
    deepest = 0;
    boolean directive = isAtWord("PREFIX") || isAtWord("BASE");
    boolean ended = directive ? in.skipPast(">") : skipToStop();
    if (in.peek(0) == '\n') {
      in.next();
    }
    Chunk chunk = in.end(true);
    if (!ended) {
      return chunk.cutOff("the last statement has no full stop; is the file cut off?");
    }
    return deepest > Limits.NESTING ? chunk.faulty(Limits.TOO_DEEP) : chunk;
  }

  /** The directives that Turtle has from SPARQL are in any case, and end without a full stop. */
  private boolean isAtWord(String word) throws IOException {
    for (int i = 0; i < word.length(); i++) {
      if (Character.toUpperCase(in.peek(i)) != word.charAt(i)) {
        return false;
      }
    }
    return in.peek(word.length()) <= ' ' || in.peek(word.length()) == '<';
  }

  private boolean skipToStop() throws IOException {
    int depth = 0;
    for (int b = in.next(); b >= 0; b = in.next()) {
      boolean closed = true;
      switch (b) {
        case '#' -> in.skipLine();
        case '\\' -> in.next();
        case '[', '(', '{' -> deepest = Math.max(deepest, ++depth);
        case ']', ')', '}' -> depth = Math.max(0, depth - 1);
        case '<' -> {
          deepest += in.peek(0) == '<' ? 1 : 0;
          closed = skipToken('>');
        }
        case '"', '\'' ->
            closed = (in.peek(0) == b && in.peek(1) == b) ? skipLongString(b) : skipToken(b);
        default -> closed = b != '.' || (in.peek(0) > ' ' && in.peek(0) != '#');
      }
      if (!closed) {
        return true;
      }
    }
    return false;
  }

  /** Moves past an IRI or a string. False if it runs into a line end that follows a full stop. */
  private boolean skipToken(int close) throws IOException {
    int last = 0;
    for (int b = in.peek(0); b >= 0 && b != '\n' && b != '\r'; b = in.peek(0)) {
      in.next();
      if (b == close) {
        return true;
      }
      if (b == '<' && close == '>') {
        deepest++;
      }
      last = (b == '\\') ? in.next() : b;
    }
    return last != '.';
  }

  private boolean skipLongString(int quote) throws IOException {
    in.next();
    in.next();
    int quotes = 0;
    while (quotes < 3 && in.peek(0) >= 0) {
      int b = in.next();
      quotes = b == quote ? quotes + 1 : 0;
      if (b == '\\') {
        in.next();
      }
    }
    return true;
  }

  private void add(Chunk statement) {
    if (statement.fault() != null) {
      flush();
      reader.damage(statement);
      return;
    }
    batch.add(statement);
    batchBytes += statement.bytes().length;
    if (batchBytes > BATCH_BYTES) {
      flush();
    }
  }

  private void flush() {
    try {
      parse(batch);
    } catch (Unreadable inBatch) {
      for (Chunk statement : batch) {
        try {
          parse(List.of(statement));
        } catch (Unreadable e) {
          Origin origin =
              statement.origin().atLine(statement.origin().line() + Math.max(e.line(), 1) - 1);
          reader.damage(
              Chunk.of(statement.bytes(), origin)
                  .faulty("the statement is no Turtle: " + e.getMessage()));
        }
      }
    }
    batch.clear();
    batchBytes = 0;
  }

  private void parse(List<Chunk> statements) {
    StringJoiner text = new StringJoiner(MARKER_LINE);
    statements.forEach(statement -> text.add(decoder.decode(statement)));
    statements.forEach(statement -> statement.notices().forEach(reader::notice));
    int at = 0;
    for (Triple triple :
        parsing.parse(
            text.toString(),
            Lang.TURTLE,
            parser -> parser.prefixes(PrefixMapFactory.create(parsing.prefixes())))) {
      if (triple.getPredicate().hasURI(MARKER)) {
        at = Math.min(at + 1, statements.size() - 1);
      } else {
        reader.add(triple, statements.get(at).origin());
      }
    }
  }
}
