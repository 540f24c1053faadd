/** Suggests series for events that state none, and orders the editions of a series. */
@NullMarked
package org.w3id.tagung.series;

import org.jspecify.annotations.NullMarked;
