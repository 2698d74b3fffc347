/** A synthetic day of traffic on COST239, for a first look. */
@NullMarked
package io.wattpath.gateway.demo;

import org.jspecify.annotations.NullMarked;
