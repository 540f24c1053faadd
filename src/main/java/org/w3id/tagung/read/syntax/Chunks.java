package org.w3id.tagung.read.syntax;

/** Takes what the cutting of an input finds, in its order. */
public interface Chunks {
  void accept(Chunk chunk);

  /** Something about the input as a whole that a user should know. */
  default void notice(String message) {}

  /** The input is one page of a longer list of hits. */
  default void partialReply(String message) {}
}
