package org.w3id.tagung.store.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The building blocks of the store's binary forms: numbers in 7-bit groups, and counted bytes. */
public final class Packer {
  private byte[] out = new byte[1024];
  private int size;

  public Packer number(int number) {
    room(5);
    int rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      out[size++] = (byte) (rest | 0x80);
    }
    out[size++] = (byte) rest;
    return this;
  }

  public Packer bytes(byte[] bytes) {
    number(bytes.length).room(bytes.length);
    System.arraycopy(bytes, 0, out, size, bytes.length);
    size += bytes.length;
    return this;
  }

  public Packer text(String text) {
    return bytes(text.getBytes(UTF_8));
  }

  private void room(int bytes) {
    if (size + bytes > out.length) {
      out = Arrays.copyOf(out, 2 * (size + bytes));
    }
  }

  public byte[] toBytes() {
    return Arrays.copyOf(out, size);
  }

  public static int number(ByteBuffer in) {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte b = in.get();
      number |= (b & 0x7f) << shift;
      if (b >= 0) {
        return number;
      }
    }
  }

  public static byte[] bytes(ByteBuffer in) {
    byte[] bytes = new byte[number(in)];
    in.get(bytes);
    return bytes;
  }

  public static String text(ByteBuffer in) {
    return new String(bytes(in), UTF_8);
  }
}
