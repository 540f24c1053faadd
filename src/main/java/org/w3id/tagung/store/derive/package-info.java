/** What follows from the source records, at a first load and at a later one. */
@NullMarked
package org.w3id.tagung.store.derive;

import org.jspecify.annotations.NullMarked;
