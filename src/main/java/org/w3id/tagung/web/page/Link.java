package org.w3id.tagung.web.page;

/** A text that leads somewhere. The address is empty where it does not. */
public record Link(String text, String href) {
  public static Link plain(String text) {
    return new Link(text, "");
  }
}
