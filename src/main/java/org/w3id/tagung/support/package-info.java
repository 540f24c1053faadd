/** Threads, bundled files, errors, logs, CSV and markup. Nothing here knows of the GND. */
@NullMarked
package org.w3id.tagung.support;

import org.jspecify.annotations.NullMarked;
