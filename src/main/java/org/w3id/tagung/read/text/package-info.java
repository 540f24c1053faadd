/** Finds and mends text that an earlier program has left escaped or has decoded wrongly. */
@NullMarked
package org.w3id.tagung.read.text;

import org.jspecify.annotations.NullMarked;
