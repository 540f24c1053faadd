package org.w3id.tagung.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.support.TagungException;
import org.w3id.tagung.testing.Given;

class ArchivesTest {
  private static byte[] record(String name) {
    return ("008 vif\n111 " + name + "\n").getBytes(UTF_8);
  }

  private static byte[] compressed(String kind, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        new CompressorStreamFactory().createCompressorOutputStream(kind, bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(0);
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] tar(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
        entry.setSize(file.getValue().length);
        tar.putArchiveEntry(entry);
        tar.write(file.getValue());
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void nestedArchivesReadLikeFolders() throws IOException {
    byte[] inner =
        zip(
            Map.of(
                "b.gz",
                compressed("gz", record("B")),
                "__MACOSX/._b",
                record("Hidden"),
                "README",
                "Read me.".getBytes(UTF_8)));
    byte[] outer =
        compressed(
            "xz", tar(Map.of("a.bz2", compressed("bzip2", record("A")), "more/inner.zip", inner)));
    assertThat(Given.entries(outer))
        .map(entry -> ((AuthorityRecord) entry).accessPoint() + " " + entry.origin())
        .containsExactly("A test/a.bz2:1", "B test/more/inner.zip/b.gz:1");
  }

  @Test
  void anArchiveThatIsCutAnywhereNeverPassesForWhole() throws IOException {
    Map<String, byte[]> files = Map.of("a", record("A"), "b", record("B"));
    byte[] tar = tar(files);
    for (byte[] whole :
        List.of(
            zip(files),
            Arrays.copyOf(tar, 2048),
            compressed("xz", tar),
            compressed("bzip2", tar),
            compressed("gz", tar))) {
      for (int length = 8; length < whole.length; length += whole.length > 2000 ? 8 : 1) {
        List<Entry> entries = new ArrayList<>();
        Source source = Given.source(Arrays.copyOf(whole, length));
        Throwable refusal = catchThrowable(() -> source.forEach(entries::add));
        boolean said =
            refusal instanceof TagungException
                || entries.stream().anyMatch(Damage.class::isInstance);
        assertThat(said).as("%d of %d bytes: %s", length, whole.length, refusal).isTrue();
      }
    }
  }

  @Test
  void bytesAfterTheEndOfGzipAreDamage() throws IOException {
    assertThat(Given.entries(ArrayUtils.addAll(compressed("gz", record("A")), record("B"))))
        .last()
        .isInstanceOf(Damage.class);
  }

  @Test
  void aChangedByteInAZipIsDamage() throws IOException {
    byte[] zip =
        new String(zip(Map.of("a", record("Alt"))), ISO_8859_1)
            .replace("Alt", "Neu")
            .getBytes(ISO_8859_1);
    assertThat(Given.entries(zip)).last().asString().contains("checksum");
  }

  @Test
  void nestingAndExpansionHaveLimits() throws IOException {
    byte[] nested = record("A");
    for (int layer = 0; layer < 9; layer++) {
      nested = zip(Map.of("a", nested));
    }
    byte[] tooDeep = nested;
    assertThatThrownBy(() -> Given.entries(tooDeep)).hasMessageContaining("limit of 8");
    byte[] tooLarge =
        compressed("gz", compressed("gz", ("111 A" + "\n".repeat(80 << 20)).getBytes(UTF_8)));
    assertThatThrownBy(() -> Given.entries(zip(Map.of("a", tooLarge))))
        .hasMessageContaining("500 times");
  }
}
