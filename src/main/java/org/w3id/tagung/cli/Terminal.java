package org.w3id.tagung.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The streams and the environment of a run.
 *
 * @param interactive whether a person watches the error stream
 */
record Terminal(
    InputStream in,
    OutputStream out,
    PrintStream err,
    Map<String, String> environment,
    boolean interactive) {
  /** Standard output is taken raw, because {@code System.out} would hide a full disk. */
  static Terminal system() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        System.getenv(),
        isErrorATerminal());
  }

  @SuppressWarnings("SystemConsoleNull")
  private static boolean isErrorATerminal() {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return System.console() != null;
    }
  }

  /** One line for the user, on the error stream. */
  void say(String message) {
    err.println(
        (interactive ? "\r\u001b[K" : "") + "tagung: " + message.replaceAll("\\p{Cc}", " "));
  }

  void print(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
    out.flush();
  }

  /** Whether the reader of our output has gone, as {@code head} does. That is no error. */
  static boolean isClosedPipe(@Nullable Throwable e) {
    return e != null
        && ((e instanceof IOException
                && String.valueOf(e.getMessage()).matches("Broken pipe|.*broken pipe\\)"))
            || isClosedPipe(e.getCause()));
  }
}
