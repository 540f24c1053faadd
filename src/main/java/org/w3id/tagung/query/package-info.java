/**
 * Stored queries, search and reconciliation over a store, and the guards on a stranger's SPARQL.
 */
@NullMarked
package org.w3id.tagung.query;

import org.jspecify.annotations.NullMarked;
