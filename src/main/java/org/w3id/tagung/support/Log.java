package org.w3id.tagung.support;

/** Takes what an operator should know, a line at a time. */
public interface Log {
  Log SILENT = line -> {};

  void say(String line);

  /** A fault in the program. A server's log follows the line with the stack trace. */
  default void fault(String line, Throwable cause) {
    say(line + ": " + TagungException.reason(cause));
  }
}
