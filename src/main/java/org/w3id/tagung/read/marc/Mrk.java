package org.w3id.tagung.read.marc;

import static java.util.Objects.requireNonNull;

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
import org.w3id.tagung.read.text.Escapes;
import org.w3id.tagung.read.text.RecordText;
import org.w3id.tagung.record.Notation;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceRecord;
import org.w3id.tagung.record.SourceSubfield;

/** MARCMaker's text, as MarcEdit writes it: {@code =111 2\$aDocumenta$d2022}. */
public final class Mrk extends LineContainer {
  private static final Pattern TAG = Pattern.compile("=(\\w{3})(?: |$)");

  @Override
  protected @Nullable String tag(String line) {
    Matcher tag = TAG.matcher(line);
    return tag.lookingAt() ? tag.group(1).replace("000", "LDR") : null;
  }

  @Override
  protected boolean opens(String tag, Set<String> seen) {
    return tag.equals("LDR") || (tag.equals("001") && seen.contains(tag));
  }

  @Override
  protected boolean isSingle(String tag) {
    return tag.equals("001") || tag.startsWith("1");
  }

  @Override
  protected SourceRecord parse(List<Line> lines, Chunk record) {
    List<SourceField> fields = new ArrayList<>();
    for (Line line : lines) {
      Tags.addField(fields, requireNonNull(tag(line.text())), () -> field(line, record), record);
    }
    return new SourceRecord(Notation.MARC, fields, record.origin());
  }

  private SourceField field(Line line, Chunk record) {
    String tag = requireNonNull(tag(line.text()));
    String rest = line.text().substring(4);
    if (tag.equals("LDR") || tag.startsWith("00")) {
      String value = rest.strip().replace('\\', ' ');
      return tag.equals("LDR")
          ? Tags.leader(value, line.number())
          : SourceField.control(tag, value, line.number());
    }
    int first = rest.indexOf('$');
    String before = first < 0 ? rest : rest.substring(0, first);
    if (before.strip().length() > 2) {
      throw new Unreadable(
          "field " + tag + " has text before its first subfield code", line.number());
    }
    List<SourceSubfield> subfields = new ArrayList<>();
    for (SourceSubfield part :
        Subfields.splitCoded(tag, rest.substring(before.length()), '$', line.number())) {
      Escapes.unknownMnemonic(part.value())
          .ifPresent(
              unknown ->
                  RecordText.tell(
                      "the unknown mnemonic " + unknown,
                      SourceField.control(tag, "", line.number()),
                      part.value(),
                      record::notice));
      subfields.add(new SourceSubfield(part.code(), Escapes.mnemonics(part.value())));
    }
    return new SourceField(tag, before.strip().replace('\\', ' '), subfields, line.number());
  }
}
