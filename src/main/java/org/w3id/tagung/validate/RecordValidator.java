package org.w3id.tagung.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.w3id.tagung.rdf.FieldView;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Field;
import org.w3id.tagung.record.Heading;
import org.w3id.tagung.record.Notation;
import org.w3id.tagung.record.Subfield;
import org.w3id.tagung.validate.ViewChecker.Hit;

/** Runs the record shapes on the field view of one record at a time. Thread-safe. */
public final class RecordValidator {
  private final ViewChecker checker;
  private final Map<String, Correction> corrections = new HashMap<>();

  public RecordValidator(RuleBook book) {
    checker = new ViewChecker(book);
    book.checks(false)
        .forEach(
            check ->
                Correction.of(book.shapesGraph(), check.shape())
                    .ifPresent(found -> corrections.put(check.rule().id(), found)));
  }

  /** The findings, in the order of the fields. */
  public List<Finding> validate(AuthorityRecord record, Node iri) {
    List<Hit> hits = hits(record, iri);
    if (hits.isEmpty()) {
      return List.of();
    }
    RecordLabel label = RecordLabel.of(record, iri);
    return hits.stream().map(hit -> finding(record, iri, label, hit)).toList();
  }

  /** Just the rules that {@link #validate} would report. */
  public List<Rule> brokenRules(AuthorityRecord record, Node iri) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    hits(record, iri).forEach(hit -> rules.put(hit.check().rule().id(), hit.check().rule()));
    return List.copyOf(rules.values());
  }

  private List<Hit> hits(AuthorityRecord record, Node iri) {
    List<Hit> hits = checker.hits(new FieldView(record, iri));
    if (hits.size() > 1) {
      Set<String> broken =
          hits.stream().map(hit -> hit.check().rule().id()).collect(Collectors.toSet());
      hits.removeIf(hit -> !Collections.disjoint(hit.check().rule().yieldsTo(), broken));
    }
    return hits;
  }

  private Finding finding(AuthorityRecord record, Node iri, RecordLabel label, Hit hit) {
    Rule rule = hit.check().rule();
    Notation notation = record.source().notation();
    Field field = hit.node().field().orElse(null);
    Subfield subfield = hit.node().subfield().orElse(null);
    if (field == null) {
      // Only a coded field is shown for the record as a whole: any 550 may be an innocent one.
      Optional<Field> shown =
          rule.field().startsWith("0")
              ? record.fields(rule.field()).stream().findFirst()
              : Optional.empty();
      Node value = hit.result().value();
      return new Finding(
          label,
          rule,
          hit.result(),
          rule.field(),
          value != null && value.isLiteral()
              ? value.getLiteralLexicalForm()
              : shown.map(RecordValidator::text).orElse(""),
          record.origin().atLine(shown.map(found -> found.source().line()).orElse(0L)),
          shown.map(found -> Excerpt.of(notation, found.source())).orElse(Excerpt.NONE));
    }
    Excerpt excerpt =
        subfield == null
            ? Excerpt.of(notation, field.source())
            : Excerpt.of(
                notation,
                field.source(),
                subfield.sourceIndex(),
                corrected(record, iri, field, subfield, hit));
    String value = hit.node().text().orElseGet(() -> text(field));
    return new Finding(
        label,
        rule,
        hit.result(),
        field.tag(),
        value,
        record.origin().atLine(field.source().line()),
        excerpt);
  }

  private static String text(Field field) {
    return field.namedType().isPresent()
        ? Heading.whole(field).display()
        : field.subfields().stream().map(Subfield::value).collect(Collectors.joining(" "));
  }

  /** A correction is certain only if the mended field keeps the rule. */
  private String corrected(
      AuthorityRecord record, Node iri, Field field, Subfield subfield, Hit hit) {
    Correction correction = corrections.get(hit.check().rule().id());
    Field mended = correction == null ? null : correction.apply(field, subfield).orElse(null);
    if (mended == null) {
      return "";
    }
    List<Field> fields = new ArrayList<>(record.fields());
    fields.set(fields.indexOf(field), mended);
    // A correction concerns one field, so the others with a name or note need no view.
    fields.removeIf(other -> other.tag().charAt(0) != '0' && !other.tag().equals(field.tag()));
    boolean cured =
        !checker.recurs(hit, new FieldView(new AuthorityRecord(fields, record.source(), 0), iri));
    return cured ? record.source().notation().write(mended.source()) : "";
  }
}
