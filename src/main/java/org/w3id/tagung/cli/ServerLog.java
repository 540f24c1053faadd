package org.w3id.tagung.cli;

import org.apache.commons.lang3.exception.ExceptionUtils;
import org.w3id.tagung.support.Log;

/**
 * The log of a server on standard error: a line for each event, which starts with the time in UTC.
 */
record ServerLog(Terminal terminal) implements Log {
  @Override
  public void say(String line) {
    terminal.withTimes().say(line);
  }

  @Override
  public void fault(String line, Throwable cause) {
    synchronized (terminal.err()) {
      Log.super.fault(line, cause);
      // A message may quote a visitor's text, which must not pass for a line of the log.
      ExceptionUtils.getStackTrace(cause)
          .lines()
          .forEach(
              frame -> terminal.err().println("\t" + frame.strip().replaceAll("\\p{Cc}", " ")));
    }
  }
}
