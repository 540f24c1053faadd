/** Runs the shapes, and turns their results into findings. No rule lives here. */
@NullMarked
package org.w3id.tagung.validate;

import org.jspecify.annotations.NullMarked;
