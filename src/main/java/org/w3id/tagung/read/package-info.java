/** Bytes to records: finds the format of an input, cuts it into records and gives them meaning. */
@NullMarked
package org.w3id.tagung.read;

import org.jspecify.annotations.NullMarked;
