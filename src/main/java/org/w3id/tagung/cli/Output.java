package org.w3id.tagung.cli;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.support.TagungException;

/** Standard output, or a file that appears whole or not at all. A name in .gz is compressed. */
final class Output implements Closeable {
  private final OutputStream stream;
  private final @Nullable Path draft;
  private final @Nullable Path target;

  private Output(OutputStream stream, @Nullable Path draft, @Nullable Path target) {
    this.stream = new BufferedOutputStream(stream, 1 << 16);
    this.draft = draft;
    this.target = target;
  }

  static Output to(@Nullable Path file, Terminal terminal) {
    return file == null || file.toString().equals("-")
        ? new Output(terminal.out(), null, null)
        : toFile(file, file.toString().endsWith(".gz"));
  }

  static Output toFile(Path file, boolean compressed) {
    try {
      if (Files.isDirectory(file)) {
        throw new TagungException("cannot write " + file + ": it is a folder; name a file");
      }
      // A device or a pipe cannot be replaced, and a link should stay one.
      boolean special =
          Files.exists(file) && (!Files.isRegularFile(file) || file.startsWith("/dev"));
      Path target = Files.exists(file) && !special ? file.toRealPath() : file;
      Path draft = special ? null : target.resolveSibling(".tagung-" + UUID.randomUUID());
      OutputStream stream = Files.newOutputStream(draft == null ? target : draft);
      if (draft != null) {
        draft.toFile().deleteOnExit();
      }
      return new Output(compressed ? new GZIPOutputStream(stream, 1 << 16) : stream, draft, target);
    } catch (IOException e) {
      throw TagungException.of("cannot write " + file, e);
    }
  }

  OutputStream stream() {
    return stream;
  }

  /** Puts the file in its place. */
  void commit() throws IOException {
    stream.flush();
    if (target != null) {
      stream.close();
    }
    if (draft != null && target != null) {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    if (draft != null && Files.deleteIfExists(draft)) {
      stream.close();
    }
  }
}
