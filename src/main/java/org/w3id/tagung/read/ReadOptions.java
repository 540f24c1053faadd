package org.w3id.tagung.read;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What overrides detection; null leaves the matter to the content. */
public record ReadOptions(@Nullable Format format, @Nullable Charset encoding) {
  public static final ReadOptions DETECT = new ReadOptions(null, null);
}
