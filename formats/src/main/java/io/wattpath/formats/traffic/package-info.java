/** Demands and time series from tables, JSON and GNPy's requests, and the gravity matrix. Internal. */
@NullMarked
package io.wattpath.formats.traffic;

import org.jspecify.annotations.NullMarked;
