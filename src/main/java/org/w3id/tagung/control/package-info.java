/** What a command asks of a store, in its own process or in the server that has the store. */
@NullMarked
package org.w3id.tagung.control;

import org.jspecify.annotations.NullMarked;
