/** A plan as the files on which GNPy computes its own figures for each lightpath. Internal. */
@NullMarked
package io.wattpath.formats.gnpy;

import org.jspecify.annotations.NullMarked;
