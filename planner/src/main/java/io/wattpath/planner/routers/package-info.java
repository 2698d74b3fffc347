/** What routers do with the lightpaths that are lit, with every link up and after each cut. Knows no optics. Internal. */
@NullMarked
package io.wattpath.planner.routers;

import org.jspecify.annotations.NullMarked;
