package org.w3id.tagung.read;

import org.w3id.tagung.record.Entry;

/** Hears how reading goes, in the order of the input and on the thread that asked for it. */
public interface ReadListener {
  ReadListener SILENT = new ReadListener() {};

  default void entry(Entry entry) {}

  /** Something that a user should know, though it is no fault: a guessed encoding, say. */
  default void notice(String message) {}

  /** An input is one page of a longer list of hits. */
  default void partialReply(String message) {
    notice(message);
  }

  /** A file in a folder or archive is in no format of ours. */
  default void passedOver(String message) {
    notice(message);
  }

  /** So many more bytes of the files were read, counted before decompression. */
  default void progress(long bytes) {}
}
