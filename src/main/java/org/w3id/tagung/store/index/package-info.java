/** All use of Lucene: the text index, which also holds the source records. */
@NullMarked
package org.w3id.tagung.store.index;

import org.jspecify.annotations.NullMarked;
