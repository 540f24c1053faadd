package org.w3id.tagung.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.job.Validation;
import org.w3id.tagung.read.Damage;
import org.w3id.tagung.record.Entry;
import org.w3id.tagung.record.Origin;
import org.w3id.tagung.store.Store;
import org.w3id.tagung.store.StoreFolder;
import org.w3id.tagung.support.TagungException;
import org.w3id.tagung.validate.Finding;
import org.w3id.tagung.validate.RecordLabel;
import org.w3id.tagung.validate.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    description =
        "Add records to a store, and replace or remove those that it has. The load is all or nothing, and works while the store is being served.",
    header = "Add, replace and remove records in a store.",
    footer = {
      "  tagung load samples --store gnd",
      "  tagung load kongress.mrc.gz umlenk_loesch.mrc.xml.gz --store gnd"
    })
final class LoadCommand implements Callable<Integer> {
  @ParentCommand private Main main;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Files, folders, or - for standard input.")
  private List<String> files;

  @Option(
      names = "--store",
      paramLabel = "DIR",
      required = true,
      description = "The store. It is made if it does not exist.")
  private Path store;

  @Option(
      names = "--skip-violations",
      description = "Keep out the records that have a violation of their own, and name them.")
  private boolean skipViolations;

  @Mixin private InputOptions input;

  @Override
  public Integer call() throws IOException {
    try (InputRun run = input.open(files, main.terminal(), null)) {
      return load(
          run, StoreFolder.orCreate(store, input.givenIris()), skipViolations, main.terminal());
    }
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Staged(byte[] entry, List<Finding> violations) {}

  /** Returns the exit code. An input that breaks off is not loaded at all. */
  static int load(InputRun run, StoreFolder folder, boolean skipViolations, Terminal terminal)
      throws IOException {
    Validation validation = skipViolations ? new Validation(Store.rules(), folder.iris()) : null;
    AtomicLong keptOut = new AtomicLong();
    try {
      String result =
          StoreRequests.load(
              folder,
              batch -> {
                run.source()
                    .read(
                        entry -> new Staged(batch.pack(entry), violations(entry, validation)),
                        staged -> {
                          if (staged.violations().isEmpty()) {
                            batch.add(staged.entry());
                          } else {
                            keptOut.incrementAndGet();
                            terminal.say(whyKeptOut(staged.violations()));
                          }
                        });
                run.finish();
                if (run.cutOff().isPresent()) {
                  throw new CutOff(run.cutOff().get().origin());
                }
                batch.finish(Map.of());
              },
              terminal);
      terminal.say(
          "loaded " + run + ": " + result + (skipViolations ? ", " + keptOut + " kept out" : ""));
      return keptOut.get() > 0 ? Main.DATA_PROBLEMS : run.exitCode();
    } catch (CutOff e) {
      terminal.say(requireNonNull(e.getMessage()));
      return Main.DATA_PROBLEMS;
    }
  }

  private static List<Finding> violations(Entry entry, @Nullable Validation validation) {
    return validation == null || entry instanceof Damage
        ? List.of()
        : validation.onItsOwn(entry).stream()
            .filter(finding -> finding.severity() == Severity.VIOLATION)
            .toList();
  }

  private static String whyKeptOut(List<Finding> violations) {
    RecordLabel record = violations.get(0).record();
    return record.origin()
        + ": kept out "
        + record.id()
        + " "
        + record.heading()
        + ": "
        + violations.stream()
            .map(finding -> finding.rule().id())
            .distinct()
            .collect(Collectors.joining(", "));
  }

  private static final class CutOff extends TagungException {
    CutOff(Origin origin) {
      super(
          "nothing was loaded, because the input breaks off at "
              + origin
              + "; fetch the file again");
    }
  }
}
