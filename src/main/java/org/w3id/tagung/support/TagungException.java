package org.w3id.tagung.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A job cannot run. The message is one line for the user, with the cause and the remedy. */
public class TagungException extends RuntimeException {
  public TagungException(String message) {
    super(message);
  }

  public TagungException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Says in plain words why an operation on a file failed. */
  public static TagungException of(String action, IOException cause) {
    return new TagungException(action + ": " + reason(cause), cause);
  }

  /** The first line of a library's message, which often goes on with a list or a trace. */
  public static String reason(Throwable cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder; check the path";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied; check the file's owner and mode";
    }
    String message = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return message == null || message.isBlank()
        ? cause.getClass().getSimpleName()
        : message.strip().lines().findFirst().orElseThrow();
  }

  /** The failure at the bottom, which libraries wrap in failures of their own. */
  public static Throwable rootCause(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause;
  }
}
