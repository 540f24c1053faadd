package org.w3id.tagung.read.aleph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.geo.Line;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.LineContainer;
import org.w3id.tagung.read.syntax.Subfields;
import org.w3id.tagung.read.syntax.Tags;
import org.w3id.tagung.record.Notation;
import org.w3id.tagung.record.SourceField;
import org.w3id.tagung.record.SourceRecord;
import org.w3id.tagung.record.SourceSubfield;

/**
 * Fields typed as the guidelines print them, with spaces around the codes: Aleph's {@code 111 $e
 * Documenta $d 2022}, or with MARC's codes, as in Aleph IDS: {@code 111 2_ $a Documenta $d 2022}.
 * The second is also the line format of {@code yaz-marcdump}, which has a bare leader, and of
 * marc4j. {@link PastedFields} has the other subfield marks.
 */
public final class SpacedLines extends LineContainer {
  private static final Pattern TAG =
      Pattern.compile("(?i)(\\d{3}|LDR|LEADER|FMT|SYS)(?:[ $]|$|(?<=\\d)[\\d_#]{1,2}[ $|‡ǂ])");
  private static final Pattern BARE_LEADER = Pattern.compile("\\d{5}[a-z]{2}[ a-z#]{3}22\\d{5}");
  private static final Pattern INDICATORS =
      Pattern.compile(" *([\\d_#\\\\](?: ?[\\d_#\\\\])?)? *(?=\\$|$)");
  private static final Set<String> SINGLE = Set.of("001", "079", "093", "097", "098");

  private final Notation notation;

  public SpacedLines(Notation notation) {
    this.notation = notation;
  }

  @Override
  protected @Nullable String tag(String line) {
    Matcher tag = TAG.matcher(line);
    if (tag.lookingAt()) {
      return tag.group(1).toUpperCase(Locale.ROOT).replaceFirst("LEADER|000", "LDR");
    }
    return BARE_LEADER.matcher(line).lookingAt() ? "LDR" : null;
  }

  @Override
  protected boolean opens(String tag, Set<String> seen) {
    return seen.contains(tag)
        && (tag.equals("LDR") || tag.equals("FMT") || (SINGLE.contains(tag) && !tag.equals("098")));
  }

  @Override
  protected boolean isSingle(String tag) {
    return SINGLE.contains(tag) || tag.startsWith("1");
  }

  @Override
  protected SourceRecord parse(List<Line> lines, Chunk record) {
    Optional<String> mark =
        lines.stream().flatMap(line -> PastedFields.mark(line.text()).stream()).findFirst();
    List<SourceField> fields = new ArrayList<>();
    for (Line given : lines) {
      Line line =
          mark.map(other -> new Line(PastedFields.withDollars(given.text(), other), given.number()))
              .orElse(given);
      Tags.addField(fields, requireNonNull(tag(line.text())), () -> field(line), record);
    }
    return new SourceRecord(notation, fields, record.origin());
  }

  private SourceField field(Line line) {
    String tag = requireNonNull(tag(line.text()));
    Matcher written = TAG.matcher(line.text());
    String rest = line.text().substring(written.lookingAt() ? written.end(1) : 0);
    if (tag.equals("LDR")) {
      return Tags.leader(rest.strip().replaceAll("[\\^#_\\\\]", " "), line.number());
    }
    if ((tag.startsWith("00") || tag.matches("FMT|SYS")) && !rest.strip().startsWith("$")) {
      return SourceField.control(tag, rest.strip(), line.number());
    }
    Matcher indicators = INDICATORS.matcher(rest);
    boolean found = indicators.lookingAt();
    String given = found && indicators.group(1) != null ? indicators.group(1) : "";
    List<SourceSubfield> subfields = new ArrayList<>();
    for (SourceSubfield part :
        Subfields.splitCoded(
            tag, rest.substring(found ? indicators.end() : 0), '$', line.number())) {
      subfields.add(new SourceSubfield(part.code(), part.value().strip()));
    }
    return new SourceField(
        tag, given.replace(" ", "").replaceAll("\\D", " "), subfields, line.number());
  }
}
