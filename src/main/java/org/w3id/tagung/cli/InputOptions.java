package org.w3id.tagung.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.rdf.Iris;
import org.w3id.tagung.read.Format;
import org.w3id.tagung.read.Input;
import org.w3id.tagung.read.ReadOptions;
import org.w3id.tagung.read.text.Marc8;
import org.w3id.tagung.support.TagungException;
import picocli.CommandLine.Option;

/** The options of every command that reads records. */
final class InputOptions {
  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "The input format, where detection fails: ${COMPLETION-CANDIDATES}.")
  private @Nullable Format format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The text encoding, where it is not UTF-8, UTF-16 or Windows-1252: MARC-8, say.")
  private @Nullable String encoding;

  @Option(
      names = "--base",
      paramLabel = "IRI",
      description =
          "Where IRIs for records without a GND number start (default: " + Iris.DEFAULT_BASE + ").")
  private @Nullable String base;

  @Option(
      names = "--rejects",
      paramLabel = "FILE",
      description = "Keep the bytes of damaged records in this file.")
  private @Nullable Path rejects;

  @Nullable Iris givenIris() {
    return base == null ? null : new Iris(base);
  }

  Iris iris() {
    return base == null ? Iris.DEFAULT : new Iris(base);
  }

  /** Opens files, folders, and "-" for standard input. The outputs must be none of them. */
  InputRun open(List<String> names, Terminal terminal, @Nullable Path output) {
    List<Input> inputs = new ArrayList<>();
    names.forEach(
        name ->
            inputs.addAll(
                name.equals("-")
                    ? List.of(Input.of("(standard input)", terminal.in()))
                    : Input.at(Path.of(name))));
    for (Path written :
        Stream.of(output, rejects).filter(Objects::nonNull).filter(Files::isRegularFile).toList()) {
      inputs.removeIf(input -> input.inFolder() && isSame(input, written));
      if (inputs.stream().anyMatch(input -> isSame(input, written))) {
        throw new TagungException(
            written + " is an input too, and would be lost; name another file");
      }
    }
    return open(inputs, terminal);
  }

  InputRun open(List<Input> inputs, Terminal terminal) {
    return new InputRun(inputs, new ReadOptions(format, charset()), rejects, terminal);
  }

  private static boolean isSame(Input input, Path file) {
    try {
      return input.path() != null && Files.isSameFile(input.path(), file);
    } catch (IOException e) {
      return false;
    }
  }

  private @Nullable Charset charset() {
    return encoding == null ? null : Marc8.orOther(encoding);
  }
}
