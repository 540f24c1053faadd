package org.w3id.tagung.read.meaning;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.w3id.tagung.record.NonSort;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceSubfield;

/** Cleans text of what depends on how a file was saved. */
public final class Text {
  private Text() {}

  /** NFC, with plain spaces in place of non-breaking ones and of control characters. */
  public static String clean(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c >= 0x300 || c == 0xa0 || c == 0x7f) {
        return cleanFully(text);
      }
    }
    return text;
  }

  private static String cleanFully(String text) {
    StringBuilder clean = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (c < ' ' || c == 0x7f || c == 0xa0 || c == 0x202f || c == 0x2007) {
        clean.append(' ');
      } else if (c == 0xfffe || c == 0xffff || (c >= 0xd800 && c <= 0xdfff)) {
        clean.append('\ufffd');
      } else if (c != 0xfeff) {
        clean.appendCodePoint(c);
      }
    }
    return Normalizer.normalize(clean, Normalizer.Form.NFC);
  }

  static SourceField clean(SourceField field) {
    List<SourceSubfield> cleaned = null;
    for (int i = 0; i < field.subfields().size(); i++) {
      SourceSubfield subfield = field.subfields().get(i);
      String value = clean(subfield.value());
      if (!value.equals(subfield.value())) {
        cleaned = cleaned == null ? new ArrayList<>(field.subfields()) : cleaned;
        cleaned.set(i, new SourceSubfield(subfield.code(), value));
      }
    }
    return cleaned == null ? field : field.with(cleaned);
  }

  /** A name with the model's non-sorting marks in place of Aleph's {@code <<…>>}. */
  static String bracketMarks(String name) {
    return name.indexOf('<') < 0 && name.indexOf('>') < 0
        ? name
        : name.replace("<<", "\u0098").replace(">>", "\u009c");
  }

  /**
   * A name with the model's non-sorting marks in place of PICA's {@code @}, which stands before the
   * first sorting word. An {@code @} inside a word or before a space is text.
   */
  static String picaMarks(String name) {
    String text = name.indexOf('{') >= 0 && name.indexOf('}') < 0 ? name.replace("{", "") : name;
    if (text.indexOf('@') < 0) {
      return text;
    }
    StringBuilder marked = new StringBuilder();
    int from = 0;
    for (int at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
      if ((at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1)))
          && at + 1 < text.length()
          && text.charAt(at + 1) != ' ') {
        String skipped = text.substring(from, at);
        String word = skipped.stripTrailing();
        marked
            .append(NonSort.BEGIN)
            .append(word)
            .append(NonSort.END)
            .append(skipped.substring(word.length()));
        from = at + 1;
      }
    }
    return marked.append(text.substring(from)).toString();
  }
}
