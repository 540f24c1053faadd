package org.w3id.tagung.job;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.OwnTriples;
import org.w3id.tagung.read.Damage;
import org.w3id.tagung.read.Source;
import org.w3id.tagung.read.rdf.Description;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.support.Tasks;
import org.w3id.tagung.validate.Finding;
import org.w3id.tagung.validate.GraphValidator;
import org.w3id.tagung.validate.LinkGraph;
import org.w3id.tagung.validate.RecordLabel;
import org.w3id.tagung.validate.RecordSummary;
import org.w3id.tagung.validate.RecordValidator;
import org.w3id.tagung.validate.Rule;
import org.w3id.tagung.validate.RuleBook;

/**
 * Validates a source: findings on one record stream in input order, those across records follow.
 */
public final class Validation {
  private final RuleBook book;
  private final RecordValidator records;
  private final Iris iris;

  public Validation(RuleBook book, Iris iris) {
    this.book = book;
    this.records = new RecordValidator(book);
    this.iris = iris;
  }

  public RuleBook rules() {
    return book;
  }

  private record Checked(
      List<Finding> findings,
      @Nullable Node subject,
      LinkGraph.Part links,
      @Nullable RecordSummary summary) {}

  public void run(Source source, Consumer<Finding> findings) {
    if (!book.checksAcrossRecords()) {
      source.read(this::onItsOwn, found -> found.forEach(findings));
      return;
    }
    Publisher publisher = Publisher.of(source, iris);
    LinkGraph links = new LinkGraph(book, Set.of());
    Map<Node, RecordSummary> summaries = new LinkedHashMap<>();
    source.read(
        entry -> check(entry, publisher, links),
        checked -> {
          checked.findings().forEach(findings);
          Node subject = checked.subject();
          RecordSummary earlier =
              subject == null || checked.summary() == null
                  ? null
                  : summaries.put(subject, checked.summary());
          // Where an input has two versions of a record, only the later one is compared with
          // others, so they are not reported as duplicates.
          if (earlier != null && subject != null && !earlier.fields().isEmpty()) {
            links.forget(
                subject,
                earlier.fields().keySet().stream().map(name -> Iris.part(subject, name)).toList());
          }
          links.add(checked.links());
        });
    across(links, summaries, findings);
  }

  /** The findings on one entry alone. */
  public List<Finding> onItsOwn(Entry entry) {
    if (entry instanceof Damage damage) {
      Rule rule = book.rule(Rule.UNREADABLE);
      return book.isOn(rule)
          ? List.of(Finding.unreadable(rule, damage.origin(), damage.cause()))
          : List.of();
    }
    return entry instanceof AuthorityRecord record
        ? records.validate(record, iris.of(record))
        : List.of();
  }

  private Checked check(Entry entry, Publisher publisher, LinkGraph links) {
    List<Finding> findings = onItsOwn(entry);
    Optional<Publisher.Published> published = publisher.publish(entry);
    RecordSummary summary = null;
    if (published.isPresent() && entry instanceof AuthorityRecord record) {
      summary = RecordSummary.of(record, published.get().subject(), findings);
    } else if (published.isPresent()
        && entry instanceof Description description
        && description.isRecord()) {
      summary =
          RecordSummary.of(
              RecordLabel.of(published.get().subject(), published.get().triples(), entry.origin()));
    }
    return new Checked(
        findings,
        published.map(Publisher.Published::subject).orElse(null),
        links.prepare(published.map(Publisher.Published::triples).orElse(List.of())),
        summary);
  }

  private void across(
      LinkGraph links, Map<Node, RecordSummary> summaries, Consumer<Finding> findings) {
    Map<Node, List<GraphValidator.Hit>> hits = Tasks.withDeepStack(links::validate);
    Graph graph = links.graph();
    summaries.forEach(
        (record, summary) -> {
          List<GraphValidator.Hit> own = hits.remove(record);
          if (own != null) {
            summary.findings(own, graph).forEach(findings);
          }
        });
    // A user's shape may target what is no record of the input, such as the target of a link.
    hits.keySet().stream()
        .sorted(Comparator.comparing(Node::toString))
        .forEach(
            node -> {
              RecordLabel label =
                  node.isURI()
                      ? RecordLabel.of(node, OwnTriples.of(graph, node), new Origin("", 0, 0))
                      : new RecordLabel(node.toString(), "", "", "", new Origin("", 0, 0));
              RecordSummary.of(label)
                  .findings(requireNonNull(hits.get(node)), graph)
                  .forEach(findings);
            });
  }
}
