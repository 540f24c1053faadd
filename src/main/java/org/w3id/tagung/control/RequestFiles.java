package org.w3id.tagung.control;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.w3id.tagung.store.source.Packer;
import org.w3id.tagung.support.Folders;
import org.w3id.tagung.support.ProcessLock;

/**
 * The files of one request, in the folder {@code inbox} of a store.
 *
 * <p>The command holds {@code ID.lock} while it waits, and writes {@code ID.request}. The server
 * renames that to {@code ID.taken}, and answers with {@code ID.out} and then {@code ID.done}, which
 * is empty or has an error. If the disk has no room for those, it renames {@code ID.taken} to
 * {@code ID.failed}. A free lock means that the command has died.
 */
record RequestFiles(Path folder, String id) {
  /** The lock is last, so that it is removed last. */
  enum Part {
    REQUEST,
    TAKEN,
    BATCH,
    OUT,
    DONE,
    FAILED,
    LOCK
  }

  static Path folderOf(Path store) {
    return store.resolve("inbox");
  }

  /** The requests that have any file, the oldest first. */
  static List<RequestFiles> in(Path folder) {
    return Folders.names(folder).stream()
        .filter(name -> name.contains("."))
        .map(name -> new RequestFiles(folder, name.substring(0, name.indexOf('.'))))
        .distinct()
        .toList();
  }

  Path file(Part part) {
    return folder.resolve(id + "." + part.name().toLowerCase(Locale.ROOT));
  }

  private Path draft(Part part) {
    return folder.resolve(file(part).getFileName() + "-draft");
  }

  boolean has(Part part) {
    return Files.exists(file(part));
  }

  boolean isAnswered() {
    return has(Part.DONE) || has(Part.FAILED);
  }

  boolean isTakenAndUnanswered() {
    return has(Part.TAKEN) && !isAnswered();
  }

  /** The file appears whole or not at all. */
  void publish(Part part, byte[] content) throws IOException {
    Files.move(Files.write(draft(part), content), file(part), StandardCopyOption.ATOMIC_MOVE);
  }

  void rename(Part from, Part to) throws IOException {
    Files.move(file(from), file(to), StandardCopyOption.ATOMIC_MOVE);
  }

  void post(StoreRequest request) throws IOException {
    Packer packed = new Packer();
    request.words().forEach(packed::text);
    publish(Part.REQUEST, packed.toBytes());
  }

  StoreRequest take() throws IOException {
    rename(Part.REQUEST, Part.TAKEN);
    List<String> words = new ArrayList<>();
    ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file(Part.TAKEN)));
    while (in.hasRemaining()) {
      words.add(Packer.text(in));
    }
    return StoreRequest.of(words);
  }

  /** Removes the files if their command has died, and says whether it has. */
  boolean removeIfAbandoned() throws IOException {
    Optional<ProcessLock> free = ProcessLock.tryLockOfAnyUser(file(Part.LOCK));
    if (free.isPresent()) {
      remove(free.get());
    }
    return free.isPresent();
  }

  void remove(ProcessLock lock) throws IOException {
    try (lock) {
      for (Part part : Part.values()) {
        Files.deleteIfExists(draft(part));
        Files.deleteIfExists(file(part));
      }
    }
  }
}
