package org.w3id.tagung.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** What a check has found: for each kind of problem, how often, and the first few examples. */
public final class Problems {
  private static final int EXAMPLES = 3;

  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final Map<String, Set<String>> examples = new HashMap<>();

  public void add(String kind, Object example) {
    counts.merge(kind, 1L, Long::sum);
    Set<String> known = examples.computeIfAbsent(kind, key -> new LinkedHashSet<>());
    if (known.size() < EXAMPLES) {
      known.add(example.toString());
    }
  }

  /** Runs a part of the check. Damaged data can fail in any way, even by stating a huge length. */
  public void attempt(String kind, Runnable part) {
    try {
      part.run();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | VirtualMachineError e) {
      add(kind, TagungException.reason(e));
    }
  }

  public boolean isEmpty() {
    return counts.isEmpty();
  }

  /** A line for each kind. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    counts.forEach(
        (kind, count) -> {
          String times = count == 1 ? "" : String.format(Locale.ROOT, " (%,d times)", count);
          lines.add(kind + times + ": " + String.join("; ", examples.getOrDefault(kind, Set.of())));
        });
    return lines;
  }
}
