package org.w3id.tagung.support;

/** Hears how far a long job has got. To end the job, it throws a {@link CancellationException}. */
public interface Progress {
  Progress UNWATCHED = (done, total) -> {};

  void at(long done, long total);
}
