/** The command line: one class for each command. */
@NullMarked
package org.w3id.tagung.cli;

import org.jspecify.annotations.NullMarked;
