/** Source records and batches of them, in the binary form that stores and backups have. */
@NullMarked
package org.w3id.tagung.store.source;

import org.jspecify.annotations.NullMarked;
