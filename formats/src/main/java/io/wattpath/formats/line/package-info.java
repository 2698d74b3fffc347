/** An equipment library, and the design of amplified lines from it by the rules of GNPy 2.12. */
@NullMarked
package io.wattpath.formats.line;

import org.jspecify.annotations.NullMarked;
