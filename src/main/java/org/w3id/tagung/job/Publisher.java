package org.w3id.tagung.job;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.w3id.tagung.rdf.Enricher;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.rdf.PpnResolver;
import org.w3id.tagung.rdf.PpnTable;
import org.w3id.tagung.rdf.PublishedView;
import org.w3id.tagung.read.Source;
import org.w3id.tagung.read.rdf.Description;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.record.Identifier;
import org.w3id.tagung.support.Tasks;

/** Gives the published view of whatever a source holds. Thread-safe. */
public final class Publisher {
  /** The triples of an entry, and the entity that they are about. */
  public record Published(Node subject, List<Triple> triples) {}

  private final PublishedView records;
  private final Enricher descriptions;

  public Publisher(Iris iris, PpnResolver ppns) {
    records = new PublishedView(iris, ppns);
    descriptions = new Enricher(iris);
  }

  /**
   * Resolves PPNs through the other records of the source. That takes a second reading, which
   * starts only when a link first needs it: the DNB's dumps never do.
   */
  public static Publisher of(Source source, Iris iris) {
    Source again = source.again();
    FutureTask<PpnTable> table =
        new FutureTask<>(
            () -> {
              PpnTable learnt = new PpnTable(iris);
              again.forEach(
                  entry -> {
                    if (entry instanceof AuthorityRecord record) {
                      learnt.learn(record);
                    } else if (entry instanceof Description description && description.isRecord()) {
                      Iris.gndNumber(description.subject())
                          .map(Identifier::new)
                          .ifPresent(learnt::learn);
                    }
                  });
              return learnt;
            });
    return new Publisher(
        iris,
        ppn -> {
          table.run();
          return Tasks.await(table).resolve(ppn);
        });
  }

  /** Empty for an entry that was skipped or is damaged. */
  public Optional<Published> publish(Entry entry) {
    if (entry instanceof AuthorityRecord record) {
      return Optional.of(new Published(records.subject(record), records.of(record)));
    }
    if (entry instanceof Description description) {
      String file = description.origin().file();
      return Optional.of(
          new Published(
              descriptions.subject(description.subject(), file),
              descriptions.of(description.subject(), description.triples(), file)));
    }
    return Optional.empty();
  }
}
