package org.w3id.tagung.read.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.record.Origin;

/** The bytes of one record, not yet parsed. */
public final class Chunk {
  private final byte[] bytes;
  private final Origin origin;
  private final @Nullable String fault;
  private final boolean cutOff;
  private List<String> notices = List.of();

  private Chunk(byte[] bytes, Origin origin, @Nullable String fault, boolean cutOff) {
    this.bytes = bytes;
    this.origin = origin;
    this.fault = fault;
    this.cutOff = cutOff;
  }

  public static Chunk of(byte[] bytes, Origin origin) {
    return new Chunk(bytes, origin, null, false);
  }

  public Chunk faulty(String cause) {
    return new Chunk(bytes, origin, cause, false);
  }

  /** Marks the chunk as the last of an input that ends, or stops making sense, too early. */
  public Chunk cutOff(String cause) {
    return new Chunk(bytes, origin, cause, true);
  }

  /** Notes a guess or an omission that was made in parsing it. One thread has a chunk at a time. */
  public void notice(String message) {
    if (!notices.contains(message)) {
      notices = Stream.concat(notices.stream(), Stream.of(message)).toList();
    }
  }

  public List<String> notices() {
    return notices;
  }

  public byte[] bytes() {
    return bytes;
  }

  public Origin origin() {
    return origin;
  }

  /** What is wrong with the chunk, if that shows without parsing it. */
  public @Nullable String fault() {
    return fault;
  }

  public boolean isCutOff() {
    return cutOff;
  }
}
