/** Recomputes the results of the paper's section VI on any network, as CSV tables and SVG plots. Internal. */
@NullMarked
package io.wattpath.studies;

import org.jspecify.annotations.NullMarked;
