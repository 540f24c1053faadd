package org.w3id.tagung.support;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.IOUtils;

/** A lock on a file, which the system gives up when the process ends, however that happens. */
public final class ProcessLock implements Closeable {
  /** Closing any channel to a file drops the process's lock on it, so we never open a second. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  private ProcessLock(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Empty if someone else has the lock. */
  public static Optional<ProcessLock> tryLock(Path file) throws IOException {
    return tryLock(file, false);
  }

  /**
   * The same for a file that another user may own. It then takes the shared lock, which needs no
   * right to write.
   */
  public static Optional<ProcessLock> tryLockOfAnyUser(Path file) throws IOException {
    return tryLock(file, Files.exists(file) && !Files.isWritable(file));
  }

  private static Optional<ProcessLock> tryLock(Path file, boolean shared) throws IOException {
    Path path =
        requireNonNull(file.toAbsolutePath().getParent()).toRealPath().resolve(file.getFileName());
    if (!HELD.add(path)) {
      return Optional.empty();
    }
    FileChannel channel = null;
    boolean locked = false;
    try {
      channel =
          shared
              ? FileChannel.open(path)
              : FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      locked = channel.tryLock(0, Long.MAX_VALUE, shared) != null;
      return locked ? Optional.of(new ProcessLock(path, channel)) : Optional.empty();
    } finally {
      if (!locked) {
        IOUtils.closeQuietly(channel);
        HELD.remove(path);
      }
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
    HELD.remove(path);
  }
}
