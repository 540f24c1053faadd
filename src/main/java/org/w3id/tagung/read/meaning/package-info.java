/** What the dialects share: the table of subfield codes, links, and the cleaning of values. */
@NullMarked
package org.w3id.tagung.read.meaning;

import org.jspecify.annotations.NullMarked;
