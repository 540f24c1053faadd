package org.w3id.tagung;

import java.util.List;

/**
 * What a job has read.
 *
 * @param skipped title records, and other things that are certainly no authority records
 * @param damage the place and cause of each damaged record, up to the first thousand
 * @param notices each guess and omission, such as an encoding that was guessed, up to the first
 *     thousand
 */
public record Summary(
    long records,
    long conferences,
    long skipped,
    long damaged,
    List<String> damage,
    List<String> notices) {
  public Summary {
    damage = List.copyOf(damage);
    notices = List.copyOf(notices);
  }

  public Summary(long records, long conferences, long skipped, long damaged, List<String> damage) {
    this(records, conferences, skipped, damaged, damage, List.of());
  }
}
