/** Who may do what, and how much. */
@NullMarked
package io.wattpath.gateway.access;

import org.jspecify.annotations.NullMarked;
