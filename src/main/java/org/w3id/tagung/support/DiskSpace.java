package org.w3id.tagung.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Is asked before each step that writes. TDB2 maps its files into memory, where a full disk shows
 * late and as no plain error, so a write stops while there is still some room.
 */
public interface DiskSpace {
  long RESERVE = 32L << 20;

  /** Throws an {@link UncheckedIOException} if the disk is nearly full. */
  void require();

  /** The disk that a folder is on. It is looked at a hundred times a second at most. */
  static DiskSpace of(Path folder) {
    AtomicLong trustedUntil = new AtomicLong(System.nanoTime());
    return () -> {
      if (System.nanoTime() - trustedUntil.get() < 0) {
        return;
      }
      if (free(folder) < RESERVE) {
        throw new UncheckedIOException(new IOException("No space left on device"));
      }
      trustedUntil.set(System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(10));
    };
  }

  static long free(Path folder) {
    return folder.toFile().getUsableSpace();
  }
}
