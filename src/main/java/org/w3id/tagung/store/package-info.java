/**
 * The store: the published view in TDB2, and in Lucene the text index and each source record. Both
 * change together or not at all.
 */
@NullMarked
package org.w3id.tagung.store;

import org.jspecify.annotations.NullMarked;
