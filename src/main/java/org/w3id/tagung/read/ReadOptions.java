package org.w3id.tagung.read;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What overrides detection; null leaves the matter to the content.
 *
 * @param mostUnpacked the most bytes that a compressed input or an archive may give
 */
public record ReadOptions(@Nullable Format format, @Nullable Charset encoding, long mostUnpacked) {
  public static final ReadOptions DETECT = new ReadOptions(null, null);

  public ReadOptions(@Nullable Format format, @Nullable Charset encoding) {
    this(format, encoding, Long.MAX_VALUE);
  }
}
