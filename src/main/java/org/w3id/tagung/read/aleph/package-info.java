/** Aleph: its two typed notations, its sequential export, and the meaning of its fields. */
@NullMarked
package org.w3id.tagung.read.aleph;

import org.jspecify.annotations.NullMarked;
