package org.w3id.tagung.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.w3id.tagung.store.StoreFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
    description = "Fetch the changes since the last harvest by OAI-PMH, and load them.",
    footer = {"  tagung harvest --store gnd --since 2026-03-01", "  tagung harvest --store gnd"})
final class HarvestCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Mixin private StoreOption store;

  @Mixin private HarvestOptions service;

  @Override
  public Integer call() throws IOException {
    service.check();
    long damaged =
        service.harvest(StoreFolder.orCreate(store.path(), null), service.since(), main.terminal());
    return damaged > 0 ? Main.DATA_PROBLEMS : Main.FINE;
  }
}
