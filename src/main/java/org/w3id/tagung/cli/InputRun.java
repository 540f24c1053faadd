package org.w3id.tagung.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.job.Tally;
import org.w3id.tagung.read.Damage;
import org.w3id.tagung.read.Input;
import org.w3id.tagung.read.ReadOptions;
import org.w3id.tagung.read.Source;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.support.TagungException;

/**
 * One reading of a command's inputs. It tells the user of damage and progress, and keeps rejects.
 */
final class InputRun extends Tally implements Closeable {

  private final Source source;
  private final Terminal terminal;
  private final @Nullable Output rejects;
  private final long size;
  private final ProgressLine progress;
  private final List<String> earlyNotices = new ArrayList<>();
  private long bytes;

  private boolean reportsDamage = true;

  InputRun(List<Input> inputs, ReadOptions options, @Nullable Path rejects, Terminal terminal) {
    this.terminal = terminal;
    this.progress = ProgressLine.reading(terminal);
    this.size = inputs.stream().mapToLong(Input::size).sum();
    this.source = new Source(inputs, options, this).check();
    this.rejects = rejects == null ? null : Output.to(rejects, terminal);
  }

  Source source() {
    return source;
  }

  /** For a command whose own output has the damage in it. */
  void keepDamageQuiet() {
    reportsDamage = false;
  }

  @Override
  public void entry(Entry entry) {
    super.entry(entry);
    tellEarlyNotices();
    if (entry instanceof Damage damage) {
      if (reportsDamage) {
        terminal.say(damage.toString());
      }
      try {
        if (rejects != null) {
          rejects.stream().write(damage.chunk().bytes());
        }
      } catch (IOException e) {
        throw TagungException.of("cannot write the rejects", e);
      }
    }
  }

  /** Notices wait for the first entry, so that a run with none can say all in one line. */
  @Override
  public void notice(String message) {
    earlyNotices.add(message);
    if (!isEmpty()) {
      tellEarlyNotices();
    }
  }

  private void tellEarlyNotices() {
    earlyNotices.forEach(terminal::say);
    earlyNotices.clear();
  }

  private boolean isEmpty() {
    return nothingToDo(true).isPresent();
  }

  @Override
  public void progress(long more) {
    bytes += more;
    progress.at(bytes, size);
  }

  /** Ends the reading. An input with nothing in it is an error, and never an empty success. */
  void finish() throws IOException {
    finish(true);
  }

  void finish(boolean anyRdfCounts) throws IOException {
    progress.close();
    Optional<String> nothing = nothingToDo(anyRdfCounts);
    boolean oneNoticeSaysAll = nothing.isPresent() && earlyNotices.size() == 1 && skipped() == 0;
    if (oneNoticeSaysAll) {
      throw new TagungException(earlyNotices.get(0) + "; there is nothing to do");
    }
    tellEarlyNotices();
    if (nothing.isPresent()) {
      throw new TagungException(nothing.get() + "; there is nothing to do");
    }
    if (rejects != null) {
      rejects.commit();
    }
  }

  int exitCode() {
    return damaged() > 0 ? Main.DATA_PROBLEMS : Main.FINE;
  }

  @Override
  public void close() throws IOException {
    progress.close();
    source.close();
    if (rejects != null) {
      rejects.close();
    }
  }
}
