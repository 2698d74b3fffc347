/** What all readers share: limits, decoding, a tree that knows its lines, and the list of findings. Internal. */
@NullMarked
package io.wattpath.formats.input;

import org.jspecify.annotations.NullMarked;
