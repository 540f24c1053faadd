/** All use of TDB2, much of it through classes that are no public API of Jena. */
@NullMarked
package org.w3id.tagung.store.tdb;

import org.jspecify.annotations.NullMarked;
