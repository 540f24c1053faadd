package org.w3id.tagung;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.read.Format;
import org.w3id.tagung.read.Input;
import org.w3id.tagung.read.ReadListener;
import org.w3id.tagung.read.ReadOptions;
import org.w3id.tagung.read.Source;

/** Where records come from. Format, compression and encoding are told from the content. */
public final class Records {
  private final Supplier<List<Input>> inputs;
  private final @Nullable String format;
  private final @Nullable Charset encoding;

  private Records(
      Supplier<List<Input>> inputs, @Nullable String format, @Nullable Charset encoding) {
    this.inputs = inputs;
    this.format = format;
    this.encoding = encoding;
  }

  /** Files and folders. */
  public static Records in(Path... paths) {
    List<Path> all = List.of(paths);
    return new Records(
        () -> all.stream().flatMap(path -> Input.at(path).stream()).toList(), null, null);
  }

  /** A stream, which is read once and left open. Messages call it by this name. */
  public static Records in(InputStream stream, String name) {
    return new Records(() -> List.of(Input.of(name, stream)), null, null);
  }

  /** Records, or a few fields of one, as text. */
  public static Records of(String text) {
    return new Records(() -> List.of(Input.of("(text)", text.getBytes(UTF_8))), null, UTF_8);
  }

  /** The same records, in the format that {@code --from} calls so. */
  public Records format(String name) {
    return new Records(inputs, name, encoding);
  }

  /** The same records, in this encoding. */
  public Records encoding(Charset charset) {
    return new Records(inputs, format, charset);
  }

  Source open(ReadListener listener) {
    return new Source(
            inputs.get(),
            new ReadOptions(format == null ? null : Format.named(format), encoding),
            listener)
        .check();
  }
}
