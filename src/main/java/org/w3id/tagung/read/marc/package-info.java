/** MARC 21 Authority: its containers, and the meaning of its fields. */
@NullMarked
package org.w3id.tagung.read.marc;

import org.jspecify.annotations.NullMarked;
