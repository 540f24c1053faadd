package org.w3id.tagung.read.archive;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ProxyInputStream;
import org.w3id.tagung.support.TagungException;

/** Counts what one input unpacks to, so that a small file cannot keep a job busy for hours. */
public final class Expansion {
  /** Real dumps unpack to 5 to 100 times their size. */
  private static final long MOST_TIMES = 500;

  private static final long ALLOWANCE = 64L << 20;
  private static final int MOST_LAYERS = 8;

  /** An input is past a limit on its unpacking. */
  public static final class TooLarge extends TagungException {
    TooLarge(String message) {
      super(message);
    }
  }

  private final String name;
  private final long mostUnpacked;
  private long packed;
  private long unpacked;

  public Expansion(String name, long mostUnpacked) {
    this.name = name;
    this.mostUnpacked = mostUnpacked;
  }

  /** Counts bytes that were read from the input itself. */
  public void read(long bytes) {
    packed += bytes;
  }

  void requireLayers(int layers) {
    if (layers > MOST_LAYERS) {
      throw new TooLarge(
          name
              + ": archives and compressions are nested deeper than the limit of "
              + MOST_LAYERS
              + "; unpack it first");
    }
  }

  /** The same stream, whose bytes count as unpacked. Skipping reads them too. */
  InputStream counting(InputStream layer) {
    return new ProxyInputStream(layer) {
      @Override
      protected void afterRead(int bytes) {
        count(Math.max(bytes, 0));
      }

      @Override
      public long skip(long bytes) throws IOException {
        return IOUtils.skip(this, bytes);
      }
    };
  }

  private void count(long bytes) {
    unpacked += bytes;
    if (unpacked > mostUnpacked) {
      throw new TooLarge(
          name + ": unpacked, it is larger than the limit of " + mostUnpacked + " bytes");
    }
    if (unpacked > ALLOWANCE + MOST_TIMES * packed) {
      throw new TooLarge(
          name
              + ": it unpacks to over "
              + MOST_TIMES
              + " times its size, which is the limit; if that is right, unpack it first");
    }
  }
}
