/** Reads what is lit from operators' lists and GNPy's path responses, and works out what they leave open. */
@NullMarked
package io.wattpath.formats.lit;

import org.jspecify.annotations.NullMarked;
