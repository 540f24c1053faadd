package org.w3id.tagung.control;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.output.ProxyOutputStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.w3id.tagung.support.Progress;

/**
 * The command that waits for the answer to a request. Once it has gone, writing to it, reporting
 * progress and reading a watched graph throw a {@link CancellationException}, which ends the work.
 */
public final class Caller {
  private final Path batch;
  private final OutputStream out;
  private final Progress progress;
  private volatile boolean gone;

  Caller(Path batch, OutputStream out, Progress progress) {
    this.batch = batch;
    this.out = out;
    this.progress = progress;
  }

  void leave() {
    gone = true;
  }

  boolean hasGone() {
    return gone;
  }

  void requireWaiting() {
    if (gone) {
      throw new CancellationException("the command has gone");
    }
  }

  Path batch() {
    return batch;
  }

  OutputStream out() {
    return new ProxyOutputStream(out) {
      @Override
      protected void beforeWrite(int bytes) {
        requireWaiting();
      }
    };
  }

  void write(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }

  Progress progress() {
    return (done, total) -> {
      requireWaiting();
      progress.at(done, total);
    };
  }

  /** For long work that writes nothing until its end. */
  Graph whileWaiting(Graph graph) {
    return new GraphBase() {
      @Override
      protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        requireWaiting();
        return graph.find(pattern);
      }
    };
  }
}
