/** The routes under /api/v1, and the shapes of their answers. */
@NullMarked
package io.wattpath.gateway.api;

import org.jspecify.annotations.NullMarked;
