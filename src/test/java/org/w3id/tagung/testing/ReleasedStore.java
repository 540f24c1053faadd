package org.w3id.tagung.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** The files that earlier releases wrote, in {@code src/test/resources/stores}. */
public final class ReleasedStore {
  public static final Path FORMAT_1 = Path.of("src/test/resources/stores/format-1");

  private ReleasedStore() {}

  /** Unpacks the store below a folder. Its files are sparse, which only a real tar gets right. */
  public static Path unpack(Path release, Path folder) throws IOException {
    Process tar =
        new ProcessBuilder(
                "tar", "-xzf", release.resolve("store.tar.gz").toString(), "-C", folder.toString())
            .start();
    assertThat(tar.onExit().join().exitValue()).isZero();
    return folder.resolve("store");
  }

  /** What that release exported from the store. */
  public static List<String> export(Path release) throws IOException {
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(release.resolve("export.nt.gz")))) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }
}
