package org.w3id.tagung.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.w3id.tagung.read.Damage;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.support.TagungException;

/** A tally that keeps the first notices and the first damage, for a caller that has no terminal. */
public class Notices extends Tally {
  private static final int MOST = 1000;

  private final List<String> notices = new ArrayList<>();
  private final List<String> damage = new ArrayList<>();

  @Override
  public void entry(Entry entry) {
    super.entry(entry);
    if (entry instanceof Damage && damage.size() < MOST) {
      damage.add(entry.toString());
    }
  }

  @Override
  public void notice(String message) {
    if (notices.size() < MOST) {
      notices.add(message);
    }
  }

  public List<String> notices() {
    return List.copyOf(notices);
  }

  public List<String> damage() {
    return List.copyOf(damage);
  }

  /** Fails if the job had nothing to work on; see {@link #nothingToDo}. */
  public void requireWork(boolean anyRdfCounts) {
    Optional<String> nothing = nothingToDo(anyRdfCounts);
    if (nothing.isPresent()) {
      throw new TagungException(
          Stream.concat(nothing.stream(), notices.stream().limit(3))
              .collect(Collectors.joining("; ")));
    }
  }
}
