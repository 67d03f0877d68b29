/** The scripts that typeset maths and draw diagrams in the browser. */
@NullMarked
package io.pullmark.site.typeset;

import org.jspecify.annotations.NullMarked;
