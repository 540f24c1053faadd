package org.w3id.tagung.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.w3id.tagung.support.TagungException;
import org.w3id.tagung.support.Tasks;

/** Runs work that writes to a store, and words its failure for the user. */
final class Writes {
  private Writes() {}

  /** The rules follow chains of links by recursion, so each write gets a deep stack. */
  static <T> T run(String action, Path store, Callable<T> work) {
    return Tasks.withDeepStack(
        () -> {
          try {
            return work.call();
          } catch (TagungException | CancellationException e) {
            throw e;
          } catch (IOException | RuntimeException | VirtualMachineError e) {
            throw new TagungException(
                "cannot "
                    + action
                    + " the store "
                    + store
                    + ", which stays as it was: "
                    + whyFailed(e),
                e);
          }
        });
  }

  static String whyFailed(Throwable failure) {
    Throwable cause = TagungException.rootCause(failure);
    if (cause instanceof OutOfMemoryError) {
      return "out of memory; allow more, as in JAVA_OPTS=-Xmx4g";
    }
    // That is how a full disk shows under a file that is mapped into memory.
    return cause instanceof InternalError
        ? "the disk seems to be full"
        : TagungException.reason(cause);
  }
}
