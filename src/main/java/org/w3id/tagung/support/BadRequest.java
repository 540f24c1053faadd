package org.w3id.tagung.support;

/** A question cannot be answered as it was put. */
public final class BadRequest extends TagungException {
  private final boolean notFound;

  private BadRequest(String message, boolean notFound) {
    super(message);
    this.notFound = notFound;
  }

  public BadRequest(String message) {
    this(message, false);
  }

  /** The question is about something that the store does not have. */
  public static BadRequest notFound(String message) {
    return new BadRequest(message, true);
  }

  public boolean isNotFound() {
    return notFound;
  }
}
