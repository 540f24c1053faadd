package org.w3id.tagung.read.aleph;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.geo.Line;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.LineContainer;
import org.w3id.tagung.read.syntax.Subfields;
import org.w3id.tagung.read.syntax.Tags;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.Notation;
import org.w3id.tagung.record.RecordType;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceRecord;

/**
 * Aleph's export: {@code 000000001 1112 L $$aDocumenta$$d2022}. A record is the lines with one
 * system number, in Aleph's own subfield codes or in MARC's.
 */
public final class AlephSequential extends LineContainer {
  private static final Pattern LINE = Pattern.compile("(\\d{9}) +(\\w{3})(.{0,2}?) +L(?: |$)");
  private static final Set<String> ALEPH_ONLY = Set.of("093", "095", "097", "098");

  /**
   * This format has no blank lines between records. So the system number is given as the tag, and a
   * new number starts a new record.
   */
  @Override
  protected @Nullable String tag(String line) {
    Matcher start = LINE.matcher(line);
    return start.lookingAt() ? start.group(1) : null;
  }

  @Override
  protected boolean opens(String number, Set<String> seen) {
    return !seen.contains(number);
  }

  @Override
  protected boolean isSingle(String number) {
    return false;
  }

  @Override
  protected SourceRecord parse(List<Line> lines, Chunk record) {
    List<SourceField> fields = new ArrayList<>();
    for (Line line : lines) {
      Tags.addField(
          fields,
          LINE.matcher(line.text()).results().findFirst().map(start -> start.group(2)).orElse(""),
          () -> field(line),
          record);
    }
    boolean aleph = fields.stream().anyMatch(AlephSequential::hasAlephCodes);
    return new SourceRecord(aleph ? Notation.ALEPH : Notation.MARC, fields, record.origin());
  }

  private static boolean hasAlephCodes(SourceField field) {
    boolean heading = field.tag().startsWith("1") && RecordType.ofTag(field.tag()).isPresent();
    return ALEPH_ONLY.contains(field.tag())
        || (heading
            && !field.subfields().isEmpty()
            && "ekgsptP".indexOf(field.subfields().get(0).code()) >= 0);
  }

  private static SourceField field(Line line) {
    Matcher start = LINE.matcher(line.text());
    if (!start.lookingAt()) {
      throw new Unreadable(Unreadable.quote(line.text()) + " is no field", line.number());
    }
    String tag = start.group(2);
    String data = line.text().substring(start.end()).stripLeading();
    if (!data.startsWith("$$")) {
      String value = data.strip().replace('^', ' ');
      return tag.equals("LDR")
          ? Tags.leader(value, line.number())
          : SourceField.control(tag, value, line.number());
    }
    String marked = data.replaceAll("\\$\\$(?=\\p{Alnum})", "\u001f");
    return new SourceField(
        tag,
        start.group(3),
        Subfields.splitCoded(tag, marked, '\u001f', line.number()),
        line.number());
  }
}
