/**
 * Works out from the shapes which triples a rule can look at, so that a store rechecks no more and
 * no less than a change needs.
 */
@NullMarked
package org.w3id.tagung.validate.reach;

import org.jspecify.annotations.NullMarked;
