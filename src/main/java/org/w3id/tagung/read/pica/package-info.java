/** PICA3 and PICA+: their containers, and the meaning of their fields. */
@NullMarked
package org.w3id.tagung.read.pica;

import org.jspecify.annotations.NullMarked;
