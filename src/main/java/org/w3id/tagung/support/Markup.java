package org.w3id.tagung.support;

/** Escapes text for XML and HTML. */
public final class Markup {
  private Markup() {}

  /** Safe in an element and in a quoted attribute. What XML forbids becomes U+FFFD. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append("&quot;");
        case '\'' -> out.append("&#39;");
        default -> out.append((c < ' ' && c != '\n' && c != '\t') || c >= 0xfffe ? '\ufffd' : c);
      }
    }
    return out.toString();
  }
}
