package org.w3id.tagung.store.source;

import java.util.Locale;
import org.apache.jena.vocabulary.RDF;

/** What a load did with its records. */
public record LoadResult(long added, long replaced, long removed, long unchanged, long outdated) {
  public static final LoadResult NONE = new LoadResult(0, 0, 0, 0, 0);
  public static final LoadResult UNCHANGED = new LoadResult(0, 0, 0, 1, 0);

  public LoadResult plus(LoadResult other) {
    return new LoadResult(
        added + other.added,
        replaced + other.replaced,
        removed + other.removed,
        unchanged + other.unchanged,
        outdated + other.outdated);
  }

  public static LoadResult outdated(long records) {
    return new LoadResult(0, 0, 0, 0, records);
  }

  /** The result of writing one entry, where another was or was not before. */
  public static LoadResult written(SourceEntry entry, boolean replaces) {
    return switch (entry.kind()) {
      case LOOSE -> NONE;
      case REDIRECT, DELETION -> new LoadResult(0, 0, 1, 0, 0);
      case RECORD, RDF -> replaces ? new LoadResult(0, 1, 0, 0, 0) : new LoadResult(1, 0, 0, 0, 0);
    };
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%,d added, %,d replaced, %,d redirected or deleted, %,d unchanged, %,d superseded by a newer version",
        added,
        replaced,
        removed,
        unchanged,
        outdated);
  }
}
