package org.w3id.tagung.store.derive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.rdf.GraphReader;
import org.w3id.tagung.rdf.OwnTriples;
import org.w3id.tagung.rdf.Tg;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.store.source.SourceCodec;
import org.w3id.tagung.validate.Finding;
import org.w3id.tagung.validate.GraphValidator;
import org.w3id.tagung.validate.RecordLabel;
import org.w3id.tagung.validate.RecordSummary;
import org.w3id.tagung.validate.RecordValidator;
import org.w3id.tagung.validate.Rule;
import org.w3id.tagung.validate.RuleBook;
import org.w3id.tagung.validate.RuleOptions;
import org.w3id.tagung.validate.RuleReach;

/** The rules by which a store marks its records: the built-in ones, in the default profile. */
public final class StoreRules {
  public static final RuleBook BOOK = new RuleBook(RuleOptions.DEFAULT);

  private static final RecordValidator RECORDS = new RecordValidator(BOOK);

  /** Parsing the rules' queries takes a moment, which a command that only reads is spared. */
  private static final class Reach {
    static final RuleReach OF_BOOK = new RuleReach(BOOK);
  }

  private StoreRules() {}

  static RuleReach reach() {
    return Reach.OF_BOOK;
  }

  static List<Node> brokenBy(AuthorityRecord record, Node subject) {
    return RECORDS.brokenRules(record, subject).stream().map(Rule::iri).toList();
  }

  static boolean isAcrossRecords(Node rule) {
    return BOOK.find(Rule.idOf(rule)).filter(Rule::acrossRecords).isPresent();
  }

  /**
   * The rules across records that a record breaks, given its hits and the rules it breaks alone.
   */
  static List<Triple> marks(Node record, List<GraphValidator.Hit> hits, GraphReader data) {
    Set<String> own =
        data.objects(record, Tg.BREAKS).stream()
            .filter(rule -> !isAcrossRecords(rule))
            .map(Rule::idOf)
            .collect(Collectors.toSet());
    return GraphValidator.withoutRepeats(hits, own).stream()
        .map(hit -> Triple.create(record, Tg.BREAKS, hit.rule().iri()))
        .distinct()
        .toList();
  }

  /** The hits on these records, and maybe on others. */
  static Map<Node, List<GraphValidator.Hit>> hits(
      Collection<Node> records, Predicate<Rule> rules, GraphReader data) {
    Set<Node> focus = reach().focusNodesFor(records, rules, data.graph());
    return GraphValidator.byRecord(new GraphValidator(BOOK, data.graph()).validate(focus, rules));
  }

  /** The findings behind the marks of a record in a store. Call it while reading the store. */
  public static List<Finding> findings(
      Node subject, Optional<AuthorityRecord> record, GraphReader data) {
    List<Finding> findings =
        new ArrayList<>(record.map(found -> RECORDS.validate(found, subject)).orElse(List.of()));
    List<Node> marks = data.objects(subject, Tg.BREAKS);
    if (marks.stream().anyMatch(StoreRules::isAcrossRecords)) {
      RecordSummary summary =
          record
              .map(found -> RecordSummary.of(found, subject, findings))
              .orElseGet(
                  () ->
                      RecordSummary.of(
                          RecordLabel.of(
                              subject, OwnTriples.of(data.graph(), subject), SourceCodec.STORED)));
      // The other rules are known to hold, and some of them would go through the whole series.
      Map<Node, List<GraphValidator.Hit>> hits =
          hits(List.of(subject), rule -> marks.contains(rule.iri()), data);
      findings.addAll(summary.findings(hits.getOrDefault(subject, List.of()), data.graph()));
    }
    return findings;
  }
}
