package org.w3id.tagung.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A run of the command line in this process. */
record Run(int exit, String out, String err) {
  static Run of(Object... arguments) {
    return withInput("", Map.of(), arguments);
  }

  static Run withInput(String input, Map<String, String> environment, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            out,
            new PrintStream(err, true, UTF_8),
            environment,
            false,
            false);
    int exit = Main.run(terminal, Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  static Run piped(String input, Object... arguments) {
    return withInput(input, Map.of(), arguments);
  }

  /** The same command as a process of its own. */
  static ProcessBuilder process(Object... arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Stream.of(arguments).forEach(argument -> command.add(String.valueOf(argument)));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  void couldNotRun(String cause) {
    assertThat(exit).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1).contains(cause);
  }

  /**
   * Kills a command as soon as a file appears below a folder. It fails if the command ends first.
   */
  static void killAt(Path folder, String pattern, Object... arguments) throws Exception {
    assertThat(hasFile(folder, pattern)).as("%s before the start", pattern).isFalse();
    Process process = process(arguments).start();
    while (process.isAlive() && !hasFile(folder, pattern)) {
      Thread.onSpinWait();
    }
    assertThat(process.destroyForcibly().waitFor())
        .as("the exit code of a kill at %s", pattern)
        .isEqualTo(128 + 9);
  }

  private static boolean hasFile(Path folder, String pattern) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.anyMatch(file -> file.toString().matches(pattern));
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }
}
