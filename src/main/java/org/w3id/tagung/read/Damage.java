package org.w3id.tagung.read;

import static java.util.Objects.requireNonNull;

import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.record.Origin;

/**
 * A part of the input that could not be read.
 *
 * @param chunk its bytes
 * @param cutOff whether an unknown amount of the input is lost with it
 */
public record Damage(Origin origin, String cause, Chunk chunk, boolean cutOff) implements Entry {
  static Damage of(Chunk chunk) {
    return new Damage(chunk.origin(), requireNonNull(chunk.fault()), chunk, chunk.isCutOff());
  }

  @Override
  public String toString() {
    return origin + ": " + cause;
  }
}
