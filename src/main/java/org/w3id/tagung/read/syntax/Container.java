package org.w3id.tagung.read.syntax;

import java.io.IOException;
import org.w3id.tagung.record.SourceRecord;

/** The syntax of a file format. Cutting is sequential and cheap; parsing runs on any thread. */
public interface Container {
  /** Cuts the input into records. */
  void split(ByteCursor in, Chunks chunks) throws IOException;

  /**
   * Parses one record.
   *
   * @throws Unreadable if it is damaged
   */
  SourceRecord parse(Chunk chunk, TextDecoder decoder);
}
