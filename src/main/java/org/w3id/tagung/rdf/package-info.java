/** Records to triples: the published view, the field view, and the syntaxes to write them in. */
@NullMarked
package org.w3id.tagung.rdf;

import org.jspecify.annotations.NullMarked;
