package org.w3id.tagung.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.sparql.core.DatasetGraph;
import org.w3id.tagung.store.derive.Audit;
import org.w3id.tagung.store.index.IndexSnapshot;
import org.w3id.tagung.store.tdb.DatabaseCheck;
import org.w3id.tagung.support.Problems;
import org.w3id.tagung.support.Progress;

/**
 * What a check of a store has found.
 *
 * @param lines what was read if the store is sound; else each kind of problem, and the remedy
 */
public record CheckResult(boolean sound, List<String> lines) {
  /** Reads and compares all of one state of a store. */
  static CheckResult of(
      StoreFolder folder, DatasetGraph triples, IndexSnapshot index, Progress progress) {
    Problems problems = new Problems();
    problems.attempt("the index with the source records is damaged", index::verifyChecksums);
    boolean sourcesWhole = problems.isEmpty();
    DatabaseCheck.run(triples, () -> progress.at(0, index.documents()), problems);
    List<String> lines = new ArrayList<>();
    // On files that cannot be read, a comparison would only repeat that a thousand times.
    if (problems.isEmpty()) {
      Audit audit = new Audit(triples.getDefaultGraph(), index, folder.iris(), problems, progress);
      problems.attempt(
          "the comparison broke off",
          () -> lines.add(folder.path() + " is sound: " + audit.run() + " agree"));
    }
    if (problems.isEmpty()) {
      return new CheckResult(true, lines);
    }
    List<String> report = new ArrayList<>(problems.lines());
    report.add(folder.path() + " is damaged; " + remedy(folder.path(), sourcesWhole));
    return new CheckResult(false, report);
  }

  static String remedy(Path store, boolean sourcesMayBeWhole) {
    String restore = "`tagung restore` a backup into a new folder, or load the records into one";
    return sourcesMayBeWhole
        ? "stop any server, and run `tagung rebuild --store "
            + store
            + "`; if that fails, "
            + restore
        : restore;
  }
}
