package org.w3id.tagung;

import java.util.List;

/**
 * What a job has read.
 *
 * @param skipped title records, and other things that are no authority records
 * @param damage the place and cause of each damaged record, up to the first thousand
 */
public record Summary(
    long records, long conferences, long skipped, long damaged, List<String> damage) {
  static final int MOST_DAMAGE = 1000;

  public Summary {
    damage = List.copyOf(damage);
  }
}
