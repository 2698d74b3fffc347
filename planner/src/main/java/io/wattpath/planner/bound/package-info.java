/** Proves how few watts any plan could draw. The proof is in docs/bound.md. */
@NullMarked
package io.wattpath.planner.bound;

import org.jspecify.annotations.NullMarked;
