package org.w3id.tagung.store;

import org.w3id.tagung.support.Log;
import org.w3id.tagung.support.Progress;

/**
 * Hears of a store's work.
 *
 * @param log takes the work that nobody asked for: an upgrade, and compactions
 * @param loads takes the result of each load
 */
public record StoreObserver(Log log, Log loads, Progress upgrade) {
  public static final StoreObserver NONE =
      new StoreObserver(Log.SILENT, Log.SILENT, Progress.UNWATCHED);
}
