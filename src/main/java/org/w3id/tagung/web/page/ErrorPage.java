package org.w3id.tagung.web.page;

import java.util.Locale;

/** Why a request got no answer. */
public record ErrorPage(int status, String message) {
  public String title() {
    return switch (status) {
      case 404 -> "Not found";
      case 410 -> "Deleted";
      case 503 -> "Not now";
      default -> "That did not work";
    };
  }

  public String sentence() {
    return message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1) + ".";
  }
}
