package org.w3id.tagung.read.pica;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3id.tagung.read.meaning.Coded;
import org.w3id.tagung.read.syntax.Subfields;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceSubfield;

/** Turns the shorthands of PICA3 into the subfields that PICA+ has. */
final class Pica3Codes {
  /**
   * WinIBW shows the target's type after a link's text, and in some systems its number: {@code
   * Berlin [Tg1] ; ID: gnd/4005728-8}.
   */
  private static final Pattern TARGET_TYPE =
      Pattern.compile("\\[T[a-z][1-9z]e?\\](?: *\\([a-z]{3}\\))? *$");

  private static final Pattern TARGET_NUMBER = Pattern.compile("; *ID: *gnd/([\\dXx-]+) *$");

  private Pica3Codes() {}

  /**
   * The subfields of a PICA3 field.
   *
   * @param first the code of the text before the first mark, and ";" if that text is a list
   */
  static List<Coded> of(String tag, String first, SourceField field) {
    List<Coded> parts = new ArrayList<>();
    boolean linked = false;
    for (Coded part : Coded.of(field)) {
      if (linked) {
        addTargetNumber(part, parts);
      }
      String value = linked ? withoutTargetType(part.value()) : part.value();
      int script = "TUL".indexOf(part.code()) < 0 ? -1 : value.indexOf("%%");
      if (part.code() == SourceSubfield.LINK) {
        parts.add(new Coded('9', value, part.index()));
        linked = true;
      } else if (part.code() == SourceSubfield.NO_CODE) {
        leading(tag, first, new Coded(first.charAt(0), value, part.index()), parts);
      } else if (script >= 0) {
        parts.add(new Coded(part.code(), value.substring(0, script), part.index()));
        leading(tag, first, new Coded('a', value.substring(script + 2), part.index()), parts);
      } else if (tag.equals("670") && "abu".indexOf(part.code()) < 0 && endsInUrl(parts)) {
        Coded url = parts.remove(parts.size() - 1);
        parts.add(new Coded('u', url.value() + "$" + part.code() + value, url.index()));
      } else {
        parts.add(new Coded(part.code(), value, part.index()));
      }
    }
    return parts;
  }

  private static boolean endsInUrl(List<Coded> parts) {
    return !parts.isEmpty() && parts.get(parts.size() - 1).code() == 'u';
  }

  private static void leading(String tag, String first, Coded text, List<Coded> parts) {
    int prefix = text.value().indexOf(tag.equals("024") ? ':' : '/');
    if (prefix >= 0 && (tag.equals("024") || tag.equals("035") || tag.equals("039"))) {
      parts.add(
          new Coded(
              tag.equals("024") ? 'S' : 'a', text.value().substring(0, prefix), text.index()));
      parts.add(new Coded('0', text.value().substring(prefix + 1), text.index()));
      return;
    }
    for (String item :
        first.endsWith(";") ? text.value().split(";", -1) : new String[] {text.value()}) {
      if (!item.isBlank()) {
        parts.add(new Coded(text.code(), item, text.index()));
      }
    }
  }

  /** Opens up {@code $8}, in which a download has the target's name in PICA3. */
  static List<Coded> expand(List<Coded> parts) {
    List<Coded> expanded = new ArrayList<>(parts.size());
    for (Coded part : parts) {
      if (part.code() != '8') {
        expanded.add(part);
        continue;
      }
      addTargetNumber(part, expanded);
      for (SourceSubfield inner : Subfields.split(withoutTargetType(part.value()), '$')) {
        char code = inner.code() == SourceSubfield.NO_CODE ? 'a' : inner.code();
        expanded.add(new Coded(code, inner.value(), part.index()));
      }
    }
    return expanded;
  }

  private static String withoutTargetType(String text) {
    String named = text.contains("ID:") ? TARGET_NUMBER.matcher(text).replaceFirst("") : text;
    return named.indexOf('[') < 0 ? named : TARGET_TYPE.matcher(named).replaceFirst("");
  }

  private static void addTargetNumber(Coded part, List<Coded> parts) {
    Matcher number = TARGET_NUMBER.matcher(part.value());
    if (number.find()) {
      parts.add(new Coded('0', number.group(1), part.index()));
    }
  }
}
