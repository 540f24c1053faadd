/** The immutable model of an authority record, and its value types. It depends on nothing. */
@NullMarked
package org.w3id.tagung.record;

import org.jspecify.annotations.NullMarked;
