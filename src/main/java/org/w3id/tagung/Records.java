package org.w3id.tagung;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.w3id.tagung.read.Format;
import org.w3id.tagung.read.Input;
import org.w3id.tagung.read.ReadListener;
import org.w3id.tagung.read.ReadOptions;
import org.w3id.tagung.read.Source;
import org.w3id.tagung.read.text.Marc8;
import org.w3id.tagung.support.TagungException;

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

  /**
   * A stream, which is read once and left open. A second use fails. Messages call it by this name.
   */
  public static Records in(InputStream stream, String name) {
    AtomicBoolean used = new AtomicBoolean();
    Input input = Input.of(name, stream);
    Input.Opener once =
        () -> {
          if (used.getAndSet(true)) {
            throw new TagungException(
                name + ": the stream has been read already; open it again, or use a file");
          }
          return input.opener().open();
        };
    return new Records(() -> List.of(new Input(name, once, null, false, false)), null, null);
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

  /** The same records, in the encoding that {@code --encoding} calls so, such as MARC-8. */
  public Records encodingNamed(String name) {
    try {
      return encoding(Marc8.orOther(name));
    } catch (TagungException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  Source open(ReadListener listener) {
    return new Source(
            inputs.get(),
            new ReadOptions(format == null ? null : Format.named(format), encoding),
            listener)
        .check();
  }
}
