package org.w3id.tagung.record;

/**
 * Where something stands in the input.
 *
 * @param line counted from 1; 0 in a format that has no lines
 * @param offset in bytes, after decompression
 */
public record Origin(String file, long line, long offset) {
  public Origin atLine(long other) {
    return other > 0 ? new Origin(file, other, offset) : this;
  }

  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file + ": byte " + offset;
  }
}
