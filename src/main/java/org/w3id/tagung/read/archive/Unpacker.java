package org.w3id.tagung.read.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;
import org.w3id.tagung.support.TagungException;

/**
 * Takes gzip, bzip2 and xz off an input, and goes through zip and tar archives, in any nesting. All
 * is streamed, and told by its first bytes.
 */
public final class Unpacker {
  private static final int BLOCK = 512;
  private static final int BUFFER = 1 << 16;

  /** Twice what {@code xz -9} needs. */
  private static final int XZ_MEMORY_KB = 132 << 10;

  /** Takes the files that an input holds. */
  public interface Members {
    void file(String name, InputStream content, boolean inArchive) throws IOException;

    /** An archive is damaged or cut off, and an unknown part of it is lost. */
    void broken(String name, String cause);
  }

  private final Expansion expansion;
  private final Members members;

  public Unpacker(Expansion expansion, Members members) {
    this.expansion = expansion;
    this.members = members;
  }

  public void unpack(String name, InputStream in) throws IOException {
    unpack(name, in, 0, false);
  }

  private void unpack(String name, InputStream in, int layers, boolean inArchive)
      throws IOException {
    expansion.requireLayers(layers);
    Head head = Head.of(in, BLOCK);
    InputStream decompressed = decompressed(head);
    if (decompressed != null) {
      try (decompressed) {
        unpack(name, expansion.counting(decompressed), layers + 1, inArchive);
      }
    } else if (isZip(head) || isTar(head)) {
      try {
        if (isZip(head)) {
          zip(name, head.stream(), layers + 1);
        } else {
          tar(name, head.stream(), layers + 1);
        }
        // A compression around the archive has its checksum at the very end.
        IOUtils.consume(head.stream());
      } catch (IOException | IllegalArgumentException e) {
        members.broken(
            name,
            "cannot read on in this archive: "
                + TagungException.reason(e)
                + "; is it cut off or damaged?");
      }
    } else {
      members.file(name, head.stream(), inArchive);
    }
  }

  /** Null if it is not compressed. A fault in the compression's header shows on reading. */
  private static @Nullable InputStream decompressed(Head head) {
    try {
      if (head.startsWith(0x1f, 0x8b)) {
        return GzipCompressorInputStream.builder()
            .setInputStream(new BufferedInputStream(head.stream(), BUFFER))
            .setDecompressConcatenated(true)
            .get();
      }
      if (head.startsWith('B', 'Z', 'h')) {
        return new BZip2CompressorInputStream(new BufferedInputStream(head.stream(), BUFFER), true);
      }
      if (head.startsWith(0xfd, '7', 'z', 'X', 'Z', 0)) {
        return new XZInputStream(head.stream(), XZ_MEMORY_KB);
      }
      return null;
    } catch (IOException e) {
      return Head.broken(e);
    }
  }

  /** An office document is a zip file too, but is refused by name like any other format. */
  private static boolean isZip(Head head) {
    boolean zip = head.startsWith('P', 'K', 3, 4) || head.startsWith('P', 'K', 5, 6);
    return zip && !isOfficeDocument(new String(head.bytes(), ISO_8859_1));
  }

  public static boolean isOfficeDocument(String start) {
    return start.startsWith("PK")
        && Stream.of(
                "[Content_Types].xml",
                "_rels/.rels",
                "docProps/",
                "xl/work",
                "xl/_rels",
                "application/vnd.oasis")
            .anyMatch(start::contains);
  }

  private static boolean isTar(Head head) {
    if (head.bytes().length < BLOCK) {
      return false;
    }
    // The oldest form of tar has no magic number, only a checksum in octal digits.
    String checksum =
        new String(head.bytes(), TarConstants.CHKSUM_OFFSET, TarConstants.CHKSUMLEN, ISO_8859_1);
    return TarArchiveInputStream.matches(head.bytes(), BLOCK)
        || (checksum.matches("[0-7]{6}\\x00 ") && TarUtils.verifyCheckSum(head.bytes()));
  }

  private void zip(String name, InputStream in, int layers) throws IOException {
    ZipEnd end = new ZipEnd(in);
    ZipArchiveInputStream zip = new ZipArchiveInputStream(end, UTF_8.name(), true, true);
    ZipArchiveEntry entry = zip.getNextEntry();
    while (entry != null) {
      if (!zip.canReadEntryData(entry)) {
        throw new IOException(
            entry.getName() + " is encrypted, or packed in a way that cannot be streamed");
      }
      CheckedInputStream content = new CheckedInputStream(zip, new CRC32());
      member(name, entry, expansion.counting(content), layers);
      // An entry's checksum may follow its content, so it is known only once the next is asked for.
      ZipArchiveEntry next = zip.getNextEntry();
      if (entry.getCrc() != content.getChecksum().getValue()) {
        throw new IOException("the checksum of " + entry.getName() + " is wrong");
      }
      entry = next;
    }
    IOUtils.consume(end);
    if (!end.wasRead()) {
      throw new IOException("its directory is missing");
    }
  }

  private void tar(String name, InputStream in, int layers) throws IOException {
    EndingTar tar = new EndingTar(in);
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      if (!entry.isCheckSumOK()) {
        throw new IOException("the header of " + entry.getName() + " has a wrong checksum");
      }
      member(name, entry, entry.isSparse() ? expansion.counting(tar) : tar, layers);
    }
    if (!tar.ended) {
      throw new IOException("its end mark is missing");
    }
  }

  /** Commons Compress takes a tar file that stops between two members for a whole one. */
  private static final class EndingTar extends TarArchiveInputStream {
    private boolean ended;

    EndingTar(InputStream in) {
      super(in, UTF_8.name());
    }

    @Override
    protected boolean isEOFRecord(byte @Nullable [] record) {
      boolean end = super.isEOFRecord(record);
      ended |= end && record != null;
      return end;
    }
  }

  private void member(String archive, ArchiveEntry entry, InputStream content, int layers)
      throws IOException {
    String path = entry.getName().replace('\\', '/').replaceFirst("^(\\.{0,2}/)+", "");
    boolean hidden = ("/" + path).contains("/.") || path.startsWith("__MACOSX/");
    if (!entry.isDirectory() && !hidden) {
      unpack(archive + "/" + path, content, layers, true);
    }
    IOUtils.consume(content);
  }
}
