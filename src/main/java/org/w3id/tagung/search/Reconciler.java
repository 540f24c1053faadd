package org.w3id.tagung.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.w3id.tagung.match.Citation;
import org.w3id.tagung.match.CitationScorer;
import org.w3id.tagung.match.CitationScorer.Score;
import org.w3id.tagung.rdf.Gndo;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.store.index.KindFilter;
import org.w3id.tagung.store.index.Search;

/** Finds the records that a citation may mean, and decides whether one of them is a match. */
public final class Reconciler {
  private static final int CANDIDATES = 60;

  /** A record that may be meant, scored from 0 to 100. */
  public record Candidate(Node node, double score, boolean match) {}

  private Reconciler() {}

  /**
   * The best first. It is a match only if its name is exact, nothing conflicts, and it has no
   * rival.
   */
  public static List<Candidate> candidates(
      Store store, Citation citation, KindFilter kind, int limit) {
    Optional<Node> identified =
        new Lookup(store)
            .identified(citation.text().strip())
            .filter(
                node -> store.read(data -> data.has(node, Gndo.LABEL)) && !store.isDeleted(node));
    if (identified.isPresent()) {
      return List.of(new Candidate(identified.get(), 100, true));
    }
    CitationScorer scorer = new CitationScorer(citation, Search::words);
    List<Node> nodes =
        store
            .search()
            .candidates(
                scorer.name(),
                kind,
                scorer.years(),
                scorer.ordinals(),
                citation.places(),
                Math.max(limit, CANDIDATES));
    List<Score> scores =
        store.read(
            data ->
                nodes.stream()
                    .map(node -> scorer.judge(node, data))
                    .sorted(Comparator.comparingDouble(Score::score).reversed())
                    .toList());
    boolean alone =
        scores.stream().filter(Score::sure).count() == 1
            || (scores.size() > 1 && scores.get(0).score() == 100 && scores.get(1).score() < 100);
    return IntStream.range(0, Math.min(limit, scores.size()))
        .mapToObj(
            i ->
                new Candidate(
                    scores.get(i).node(),
                    scores.get(i).score(),
                    i == 0 && alone && scores.get(0).sure()))
        .toList();
  }
}
