/** What a conference name or citation says, and how alike two are. It needs no store or index. */
@NullMarked
package org.w3id.tagung.match;

import org.jspecify.annotations.NullMarked;
