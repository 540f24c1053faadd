/** Talks to other servers: follows OAI-PMH, and sends dumps to a graph store. */
@NullMarked
package org.w3id.tagung.harvest;

import org.jspecify.annotations.NullMarked;
