package org.w3id.tagung.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.read.rdf.RdfReader;
import org.w3id.tagung.read.syntax.ByteCursor;
import org.w3id.tagung.read.syntax.Chunk;
import org.w3id.tagung.read.syntax.Container;
import org.w3id.tagung.read.syntax.JsonContainer;
import org.w3id.tagung.read.syntax.TextDecoder;
import org.w3id.tagung.read.syntax.Unreadable;
import org.w3id.tagung.record.AuthorityRecord;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.support.OrderedWork;
import org.w3id.tagung.support.TagungException;

/** The inputs of one job, and the reading of them: streaming, on all cores, in their order. */
public final class Source implements AutoCloseable {
  private final List<Input> inputs;
  private final ReadOptions options;
  private final ReadListener listener;
  private final List<Path> spools = new ArrayList<>();

  public Source(List<Input> inputs, ReadOptions options, ReadListener listener) {
    this.inputs = new ArrayList<>(inputs);
    this.options = options;
    this.listener = listener;
  }

  public static Source of(List<Input> inputs) {
    return new Source(inputs, ReadOptions.DETECT, ReadListener.SILENT);
  }

  /** Fails now, before any output, if a named file cannot be opened or has an unknown format. */
  public Source check() {
    for (Input input : inputs) {
      if (input.repeatable() && !input.inFolder()) {
        try (InputStream raw = input.opener().open();
            OpenInput open = new OpenInput(raw, options.encoding())) {
          format(input, open, ReadListener.SILENT);
        } catch (IOException e) {
          throw TagungException.of("cannot read " + input.name(), e);
        }
      }
    }
    return this;
  }

  /** A second, silent reading of the same inputs. Call it first: it copies pipes to files. */
  public Source again() {
    for (int i = 0; i < inputs.size(); i++) {
      if (!inputs.get(i).repeatable()) {
        try {
          Path spool = Files.createTempFile("tagung-", ".input");
          spool.toFile().deleteOnExit();
          spools.add(spool);
          inputs.set(i, inputs.get(i).spooledTo(spool));
        } catch (IOException e) {
          throw TagungException.of("cannot make a temporary file", e);
        }
      }
    }
    return new Source(inputs, options, ReadListener.SILENT);
  }

  public void forEach(Consumer<Entry> action) {
    read(entry -> entry, action);
  }

  /**
   * Reads all inputs.
   *
   * @param work runs on any thread
   * @param results gets what the work returns, in the order of the input, on the calling thread
   */
  public <T> void read(Function<Entry, T> work, Consumer<T> results) {
    Map<String, Integer> namesakes = new HashMap<>();
    long[] entries = {0};
    Consumer<Done<T>> inOrder =
        done -> {
          Entry entry = done.entry();
          T result = done.result();
          if (result == null) {
            AuthorityRecord record = (AuthorityRecord) entry;
            int earlier =
                namesakes.merge(record.type() + record.accessPoint(), 1, Integer::sum) - 1;
            entry = new AuthorityRecord(record.fields(), record.source(), earlier);
            result = work.apply(entry);
          }
          entries[0]++;
          listener.entry(entry);
          results.accept(result);
        };
    try (OrderedWork<Done<T>> queue = new OrderedWork<>(inOrder)) {
      for (Input input : inputs) {
        long before = entries[0];
        boolean read =
            read(input, (entry, bytes) -> queue.add(() -> perform(entry.get(), work), bytes));
        queue.finish();
        if (read && entries[0] == before) {
          listener.notice(input.name() + ": no record in this file");
        }
      }
    }
  }

  /**
   * The IRI of a record without a number counts the earlier records of the same name. So its work
   * is left to the calling thread, which sees the records in their order.
   */
  private static <T> Done<T> perform(Entry entry, Function<Entry, T> work) {
    boolean waits = entry instanceof AuthorityRecord record && record.id().isEmpty();
    return new Done<>(entry, waits ? null : work.apply(entry));
  }

  private record Done<T>(Entry entry, @Nullable T result) {}

  /** Takes entries that are yet to be parsed, each with its size in bytes. */
  private interface Pending {
    void add(Supplier<Entry> entry, int bytes);
  }

  private boolean read(Input input, Pending pending) {
    try (InputStream raw = counted(input.opener().open());
        OpenInput open = new OpenInput(raw, options.encoding())) {
      Format format = format(input, open, listener);
      if (format == null && open.headFailed()) {
        Chunk head =
            Chunk.of(open.head().getBytes(UTF_8), new Origin(input.name(), 1, 0))
                .cutOff("the file breaks off before its format shows; is it cut off or damaged?");
        pending.add(() -> Damage.of(head), 0);
      }
      if (format == null) {
        return open.head().isBlank();
      }
      if (format != Format.MARC
          && !open.decoder().isChosen()
          && open.decoder().charset().filter(TextDecoder.WINDOWS::equals).isPresent()) {
        listener.notice(
            input.name() + ": not UTF-8, so read as Windows-1252; --encoding names another");
      }
      split(format, open, new ByteCursor(open.stream(), input.name()), pending);
      return true;
    } catch (IOException e) {
      throw TagungException.of("cannot read " + input.name(), e);
    }
  }

  private static void split(Format format, OpenInput open, ByteCursor in, Pending pending) {
    Container container = format.container();
    Consumer<Chunk> damaged = chunk -> pending.add(() -> Damage.of(chunk), chunk.bytes().length);
    try {
      if (format.isRdf() || container instanceof JsonContainer) {
        for (long lines = FormatDetector.title(open.head()).lines().count(); lines > 0; lines--) {
          in.skipLine();
        }
      }
      if (container != null) {
        container.split(
            in,
            chunk ->
                pending.add(() -> parse(container, chunk, open.decoder()), chunk.bytes().length));
      } else {
        RdfReader rdf =
            new RdfReader(
                in,
                open.decoder(),
                entry -> pending.add(() -> entry, 100 * entry.triples().size()),
                damaged);
        switch (format) {
          case RDFXML -> rdf.readXml();
          case JSONLD -> rdf.readJsonLd();
          default -> rdf.readTurtle();
        }
      }
    } catch (IOException e) {
      String cause =
          e instanceof EOFException
              ? "the compressed file ends too early"
              : TagungException.reason(e);
      damaged.accept(
          Chunk.of(in.pending(), in.here(format.hasLines()))
              .cutOff("cannot read on from here: " + cause + "; is the file cut off or damaged?"));
    }
  }

  private static Entry parse(Container container, Chunk chunk, TextDecoder decoder) {
    if (chunk.fault() != null) {
      return Damage.of(chunk);
    }
    try {
      return Dialects.interpret(container.parse(chunk, decoder));
    } catch (Unreadable e) {
      return new Damage(
          chunk.origin().atLine(e.line()), requireNonNull(e.getMessage()), chunk, false);
    }
  }

  /** Null for an input that is empty, or that lies in a folder and is of another kind. */
  private @Nullable Format format(Input input, OpenInput open, ReadListener told) {
    if (options.format() != null) {
      return options.format();
    }
    Optional<Format> format = FormatDetector.detect(open.head(), input.name());
    if (format.isPresent() || open.head().isBlank() || open.headFailed()) {
      return format.orElse(null);
    }
    if (input.inFolder()) {
      told.notice(input.name() + ": passed over, since it is in no format that Tagung reads");
      return null;
    }
    throw new TagungException(
        input.name()
            + ": unknown format; Tagung reads MARC 21, PICA, Aleph and RDF, and --from names the format");
  }

  private InputStream counted(InputStream raw) {
    return new ProxyInputStream(raw) {
      @Override
      protected void afterRead(int bytes) {
        listener.progress(Math.max(bytes, 0));
      }
    };
  }

  @Override
  public void close() {
    spools.forEach(spool -> spool.toFile().delete());
  }
}
