/**
 * Compiles SHACL Core shapes into plain tests, which decide many times faster than jena-shacl
 * whether a node conforms. It knows no rule, and leaves to Jena whatever it does not fully cover.
 */
@NullMarked
package org.w3id.tagung.validate.core;

import org.jspecify.annotations.NullMarked;
