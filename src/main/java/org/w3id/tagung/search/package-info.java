/** Finds the records that a user means: lookup by number or name, and reconciliation. */
@NullMarked
package org.w3id.tagung.search;

import org.jspecify.annotations.NullMarked;
