/** Runs any query on a store within limits, and writes its result. */
@NullMarked
package org.w3id.tagung.sparql;

import org.jspecify.annotations.NullMarked;
