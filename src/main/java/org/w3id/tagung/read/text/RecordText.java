package org.w3id.tagung.read.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.w3id.tagung.read.syntax.Tags;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceRecord;
import org.w3id.tagung.record.SourceSubfield;

/**
 * Mends the text of a record. A name that stays garbled is told of; if it is the preferred name,
 * the record is damage, since all else hangs on that.
 */
public final class RecordText {

  private static final Pattern OTHER_NAME =
      Pattern.compile("[457][0135][01]|0(?:22|28|29|30|41|65)[@RP]");

  private RecordText() {}

  public static SourceRecord repaired(SourceRecord record, Consumer<String> notices) {
    List<SourceField> fields = null;
    for (int i = 0; i < record.fields().size(); i++) {
      SourceField field = record.fields().get(i);
      // The fixed fields of MARC are full of bars and have no text.
      boolean fixed = field.tag().startsWith("00") || field.tag().equals("LDR");
      if (!fixed && isSuspect(field)) {
        fields = fields == null ? new ArrayList<>(record.fields()) : fields;
        fields.set(i, repaired(field, notices));
      }
    }
    return fields == null ? record : new SourceRecord(record.notation(), fields, record.origin());
  }

  private static boolean isSuspect(SourceField field) {
    for (SourceSubfield part : field.subfields()) {
      if (isText(part) && Garble.isSuspect(part.value())) {
        return true;
      }
    }
    return false;
  }

  /** Links, codes and addresses stay as they are. */
  private static boolean isText(SourceSubfield part) {
    return part.code() != 'u' && (part.code() < '0' || part.code() > '7');
  }

  private static SourceField repaired(SourceField field, Consumer<String> notices) {
    List<SourceSubfield> parts = new ArrayList<>();
    for (SourceSubfield part : field.subfields()) {
      String text = isText(part) ? Garble.mended(part.value(), notices) : part.value();
      // PICA's $8 holds the name of a link's target with its subfield marks.
      if (isText(part) && part.code() != '8') {
        Garble.flaw(text).ifPresent(flaw -> tell(flaw, field, text, notices));
      }
      parts.add(new SourceSubfield(part.code(), text));
    }
    return field.with(parts);
  }

  /** Tells of a flaw in a field, as is due for that field. */
  public static void tell(String flaw, SourceField field, String text, Consumer<String> notices) {
    String message = "the name in " + field.tag() + " has " + flaw;
    if (Tags.isHeading(field.tag())) {
      throw new Unreadable(
          message
              + ": "
              + Unreadable.quote(text)
              + "; mend the text, or name the right --from or --encoding",
          field.line());
    }
    if (OTHER_NAME.matcher(field.tag()).matches()) {
      notices.accept(message + ", and is published so");
    }
  }
}
