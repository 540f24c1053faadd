package org.w3id.tagung.web;

import static java.util.Objects.requireNonNull;

import org.w3id.tagung.read.archive.Expansion;
import org.w3id.tagung.sparql.Refusal;
import org.w3id.tagung.support.BadRequest;
import org.w3id.tagung.support.TagungException;

/** Ends a request with a status, and a message for the user. */
final class HttpError extends RuntimeException {
  private final int status;

  HttpError(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  int status() {
    return status;
  }

  /** The status for what our own code throws. */
  static HttpError of(TagungException e) {
    return new HttpError(statusFor(e), requireNonNull(e.getMessage()));
  }

  private static int statusFor(TagungException e) {
    if (e instanceof Expansion.TooLarge) {
      return 413;
    }
    if (e instanceof Refusal refusal) {
      return refusal.isTemporary() ? 503 : 422;
    }
    return e instanceof BadRequest bad && bad.isNotFound() ? 404 : 400;
  }
}
