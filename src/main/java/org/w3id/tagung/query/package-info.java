/** Stored queries, their parameters, and the cache of their answers. */
@NullMarked
package org.w3id.tagung.query;

import org.jspecify.annotations.NullMarked;
