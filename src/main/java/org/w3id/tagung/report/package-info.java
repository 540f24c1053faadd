/** The output formats for findings, and the reference of the rules. */
@NullMarked
package org.w3id.tagung.report;

import org.jspecify.annotations.NullMarked;
