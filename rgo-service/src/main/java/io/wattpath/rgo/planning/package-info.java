/** Turns a network's waiting events into its next published revision. */
@NullMarked
package io.wattpath.rgo.planning;

import org.jspecify.annotations.NullMarked;
