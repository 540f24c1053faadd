package org.w3id.tagung.store.tdb;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.apache.jena.dboe.base.file.BinaryDataFile;
import org.w3id.tagung.support.DiskSpace;

/**
 * The file to which TDB2 appends each new term, in place of Jena's own class for it.
 *
 * <p>Jena 5.6 loses its place in that file after a write has failed or was rolled back, and the
 * next load then damages the terms without an error (GH-3877). Its readers also flush the writer's
 * buffer, so a full disk can strike a reader, unseen by the load. Here each write names its
 * position, and only the writer ever writes.
 */
final class TermFile implements BinaryDataFile {
  private static final int BUFFER = 1 << 17;

  /** Thrift reads a term byte by byte, and most terms are shorter than this. */
  private static final int WINDOW = 512;

  private final RandomAccessFile file;
  private final DiskSpace disk;
  private final ByteBuffer unwritten = ByteBuffer.allocate(BUFFER);
  private final ByteBuffer window = ByteBuffer.allocate(WINDOW).limit(0);
  private long windowStart;

  /** Where the file ends and the buffer starts. A failed write may have left bytes beyond it. */
  private long written;

  private boolean open = true;

  TermFile(Path path, DiskSpace disk) throws IOException {
    this.file = new RandomAccessFile(path.toFile(), "rw");
    this.disk = disk;
    this.written = file.length();
  }

  @Override
  public synchronized int read(long position, byte[] into, int start, int length) {
    if (position >= length()) {
      return -1;
    }
    if (position >= written) {
      return copy(unwritten.duplicate().flip(), position - written, into, start, length);
    }
    if (position < windowStart || position >= windowStart + window.limit()) {
      moveWindow(position);
    }
    return copy(window, position - windowStart, into, start, length);
  }

  private static int copy(ByteBuffer from, long offset, byte[] into, int start, int length) {
    int count = (int) Math.min(length, from.limit() - offset);
    from.get((int) offset, into, start, count);
    return count;
  }

  private void moveWindow(long position) {
    int length = (int) Math.min(WINDOW, written - position);
    window.limit(0);
    try {
      file.seek(position);
      file.readFully(window.array(), 0, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    windowStart = position;
    window.limit(length);
  }

  @Override
  public synchronized long write(byte[] bytes, int start, int length) {
    long position = length();
    if (length > unwritten.remaining()) {
      flush();
    }
    if (length > unwritten.remaining()) {
      append(bytes, start, length);
    } else {
      unwritten.put(bytes, start, length);
    }
    return position;
  }

  private synchronized void flush() {
    if (unwritten.position() > 0) {
      append(unwritten.array(), 0, unwritten.position());
      unwritten.clear();
    }
  }

  private void append(byte[] bytes, int start, int length) {
    disk.require();
    try {
      file.seek(written);
      file.write(bytes, start, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    written += length;
  }

  @Override
  public synchronized long length() {
    return written + unwritten.position();
  }

  @Override
  public synchronized void truncate(long length) {
    unwritten.position((int) Math.max(0, Math.min(unwritten.position(), length - written)));
    written = Math.min(written, length);
    window.limit(0);
    try {
      file.setLength(written);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Readers go on while the disk catches up. */
  @Override
  public void sync() {
    flush();
    try {
      file.getFD().sync();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void open() {}

  @Override
  public synchronized boolean isOpen() {
    return open;
  }

  /** What is still in the buffer was never committed, and is dropped. */
  @Override
  public synchronized void close() {
    open = false;
    try {
      file.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
