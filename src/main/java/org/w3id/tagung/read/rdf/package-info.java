/** RDF in the GND ontology, streamed and grouped into one description for each entity. */
@NullMarked
package org.w3id.tagung.read.rdf;

import org.jspecify.annotations.NullMarked;
