package org.w3id.tagung.web;

import org.apache.jena.fuseki.servlets.GSP_R;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.sparql.core.DatasetGraph;
import org.w3id.tagung.store.Store;

/** {@code /data}: Fuseki's read-only graph store, on one state of the store for each download. */
final class DataEndpoint extends GSP_R {
  private final Store store;

  DataEndpoint(Store store) {
    this.store = store;
  }

  @Override
  protected void doGet(HttpAction action) {
    reading(action, () -> super.doGet(action));
  }

  @Override
  protected void doHead(HttpAction action) {
    reading(action, () -> super.doHead(action));
  }

  private void reading(HttpAction action, Runnable answer) {
    FusekiFailure.catching(
        action,
        () ->
            store.readDataset(
                dataset -> {
                  answer.run();
                  return dataset;
                }));
  }

  /** This is called within {@link #reading}, and a read within a read sees the same state. */
  @Override
  protected DatasetGraph decideDataset(HttpAction action) {
    return store.readDataset(dataset -> dataset);
  }
}
