/** Turns request bodies into networks and changes. */
@NullMarked
package io.wattpath.gateway.upload;

import org.jspecify.annotations.NullMarked;
