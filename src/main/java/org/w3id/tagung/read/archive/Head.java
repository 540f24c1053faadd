package org.w3id.tagung.read.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.io.input.BrokenInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;

/**
 * The first bytes of a stream, and the stream with those put back. An I/O error is only noted here;
 * the reader meets it again, and reports it with its place.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Head(byte[] bytes, InputStream stream, boolean failed) {
  public static Head of(InputStream in, int size) {
    byte[] buffer = new byte[size];
    int length = 0;
    IOException failure = null;
    try {
      for (int read = 0; read >= 0 && length < size; length += Math.max(read, 0)) {
        read = in.read(buffer, length, size - length);
      }
    } catch (IOException e) {
      failure = e;
    }
    byte[] bytes = Arrays.copyOf(buffer, length);
    InputStream rest = failure == null ? CloseShieldInputStream.wrap(in) : broken(failure);
    return new Head(
        bytes, new SequenceInputStream(new ByteArrayInputStream(bytes), rest), failure != null);
  }

  static InputStream broken(IOException failure) {
    return new BrokenInputStream((Throwable) failure) {
      @Override
      public void close() {}
    };
  }

  public boolean startsWith(int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xff) == start[i]);
  }
}
