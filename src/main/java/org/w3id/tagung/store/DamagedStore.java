package org.w3id.tagung.store;

import java.nio.file.Path;
import org.w3id.tagung.support.TagungException;

/** A folder is a store of ours, but its data cannot be opened. */
public final class DamagedStore extends TagungException {
  DamagedStore(Path store, Throwable cause) {
    super(
        "cannot open the store "
            + store
            + ": "
            + reason(rootCause(cause))
            + "; "
            + CheckResult.remedy(store, true),
        cause);
  }
}
