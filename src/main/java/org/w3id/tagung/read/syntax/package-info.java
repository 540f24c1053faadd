/** What the containers share: cutting bytes into records, and decoding their text. */
@NullMarked
package org.w3id.tagung.read.syntax;

import org.jspecify.annotations.NullMarked;
