package org.w3id.tagung.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Joins the pieces of an {@link RdfSyntax} into a document. It leaves the stream open. */
public final class RdfDocument {
  private final OutputStream out;
  private final RdfSyntax syntax;
  private boolean started;

  public RdfDocument(OutputStream out, RdfSyntax syntax) {
    this.out = out;
    this.syntax = syntax;
  }

  public void append(byte[] piece) {
    if (piece.length > 0) {
      write(started ? syntax.separator() : syntax.head(), piece);
      started = true;
    }
  }

  public void finish() {
    write(started ? "" : syntax.head(), syntax.foot().getBytes(UTF_8));
  }

  private void write(String before, byte[] bytes) {
    try {
      out.write(before.getBytes(UTF_8));
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
