/**
 * The Java API: {@link org.w3id.tagung.Tagung} reads, converts and validates GND records. Only this
 * package is offered to programs; the classes in its subpackages may change in any release.
 */
@NullMarked
package org.w3id.tagung;

import org.jspecify.annotations.NullMarked;
