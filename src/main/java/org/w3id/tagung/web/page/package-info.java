/**
 * What the templates in {@code src/main/jte} show. They get plain text, and escape it themselves.
 */
@NullMarked
package org.w3id.tagung.web.page;

import org.jspecify.annotations.NullMarked;
