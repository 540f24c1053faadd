package org.w3id.tagung.read.archive;

import java.io.InputStream;
import org.apache.commons.io.input.ObservableInputStream;

/**
 * Watches for the record that ends a zip file. A streaming reader takes a cut between two members
 * for the end.
 */
final class ZipEnd extends ObservableInputStream {
  private static final int SIGNATURE = 0x504b0506;
  private static final int LENGTH_AFTER_SIGNATURE = 18;
  private static final int LONGEST_COMMENT = 0xffff;

  private int lastFour;
  private long sinceSignature = Long.MIN_VALUE;

  ZipEnd(InputStream zip) {
    super(zip);
    add(
        new Observer() {
          @Override
          public void data(byte[] bytes, int offset, int length) {
            for (int i = offset; i < offset + length; i++) {
              data(bytes[i]);
            }
          }

          @Override
          public void data(int value) {
            lastFour = lastFour << 8 | (value & 0xff);
            sinceSignature = lastFour == SIGNATURE ? 0 : sinceSignature + 1;
          }
        });
  }

  boolean wasRead() {
    return sinceSignature >= LENGTH_AFTER_SIGNATURE
        && sinceSignature <= LENGTH_AFTER_SIGNATURE + LONGEST_COMMENT;
  }
}
