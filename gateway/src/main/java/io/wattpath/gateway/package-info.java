/** The gateway's settings and health. Like all of this module, it is internal: its interface is HTTP. */
@NullMarked
package io.wattpath.gateway;

import org.jspecify.annotations.NullMarked;
