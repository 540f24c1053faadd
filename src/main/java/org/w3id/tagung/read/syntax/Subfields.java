package org.w3id.tagung.read.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.record.SourceSubfield;

/** Cuts the text of a field at its subfield marks. */
public final class Subfields {
  private Subfields() {}

  /**
   * Text before the first mark becomes a subfield without a code. A doubled {@code $} is a dollar,
   * and so is one that no letter or digit follows.
   */
  public static List<SourceSubfield> split(String text, char mark) {
    List<SourceSubfield> subfields = new ArrayList<>();
    StringBuilder value = new StringBuilder();
    char code = SourceSubfield.NO_CODE;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      char next = i + 1 < text.length() ? text.charAt(i + 1) : ' ';
      if (c == mark && isCode(next)) {
        add(code, value, subfields);
        code = next;
        i++;
      } else {
        value.append(c);
        i += c == '$' && mark == '$' && next == '$' ? 1 : 0;
      }
    }
    add(code, value, subfields);
    return subfields;
  }

  /** As {@link #split}, for a field in which every subfield needs a code. */
  public static List<SourceSubfield> splitCoded(String tag, String text, char mark, long line) {
    List<SourceSubfield> subfields = split(text, mark);
    if (!subfields.isEmpty() && subfields.get(0).code() == SourceSubfield.NO_CODE) {
      throw new Unreadable(
          "field "
              + tag
              + " has text before its first subfield code: "
              + Unreadable.quote(subfields.get(0).value()),
          line);
    }
    return subfields;
  }

  /**
   * A subfield from XML or JSON. One without a code is left out with a notice, if it is empty or in
   * a local field.
   */
  public static Optional<SourceSubfield> coded(
      @Nullable String code, String value, String tag, long line, Chunk record) {
    if (code != null && code.length() == 1 && code.charAt(0) > SourceSubfield.LINK) {
      return Optional.of(new SourceSubfield(code.charAt(0), value));
    }
    String fault = "field " + tag + " has a subfield without a one-character code";
    if (!value.isBlank() && !Tags.isLocal(tag)) {
      throw new Unreadable(fault, line);
    }
    record.notice(fault + ", which was left out");
    return Optional.empty();
  }

  private static void add(char code, StringBuilder value, List<SourceSubfield> subfields) {
    if (code != SourceSubfield.NO_CODE || !value.toString().isBlank()) {
      subfields.add(new SourceSubfield(code, value.toString()));
    }
    value.setLength(0);
  }

  private static boolean isCode(char c) {
    return c < 128 && Character.isLetterOrDigit(c);
  }
}
