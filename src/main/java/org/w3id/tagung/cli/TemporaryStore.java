package org.w3id.tagung.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.commons.io.FileUtils;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.store.StoreFolder;

/** A store that lasts for one command, and goes with it even on Ctrl-C. */
final class TemporaryStore implements Closeable {
  private final StoreFolder folder;

  TemporaryStore(Iris iris) throws IOException {
    folder = StoreFolder.orCreate(Files.createTempDirectory("tagung-store-"), iris);
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
  }

  StoreFolder folder() {
    return folder;
  }

  @Override
  public void close() {
    FileUtils.deleteQuietly(folder.path().toFile());
  }
}
