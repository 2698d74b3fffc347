/** What a plan loses when a link is cut. */
@NullMarked
package io.wattpath.operations.survive;

import org.jspecify.annotations.NullMarked;
