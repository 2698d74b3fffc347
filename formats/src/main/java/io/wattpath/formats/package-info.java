/** The ways in and out: readers that recognise a file by its content, exports, examples and profiles. */
@NullMarked
package io.wattpath.formats;

import org.jspecify.annotations.NullMarked;
