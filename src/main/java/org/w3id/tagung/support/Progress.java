package org.w3id.tagung.support;

/** Hears how far a load has got with its records. Sorting and committing follow the last one. */
public interface Progress {
  Progress UNWATCHED = (done, total) -> {};

  void at(long done, long total);
}
