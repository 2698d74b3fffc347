/** Packs the archive at build time. Not part of the product. */
@NullMarked
package io.wattpath.distribution;

import org.jspecify.annotations.NullMarked;
