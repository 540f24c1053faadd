/** Embedded Fuseki, and the routes around it: linked data, search, reconciliation and pages. */
@NullMarked
package org.w3id.tagung.web;

import org.jspecify.annotations.NullMarked;
