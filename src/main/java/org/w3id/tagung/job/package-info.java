/** Whole jobs over a source of records, shared by the Java API, the commands and the server. */
@NullMarked
package org.w3id.tagung.job;

import org.jspecify.annotations.NullMarked;
