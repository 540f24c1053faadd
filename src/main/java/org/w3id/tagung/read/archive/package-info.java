/** Compressed files and archives, as streams. */
@NullMarked
package org.w3id.tagung.read.archive;

import org.jspecify.annotations.NullMarked;
