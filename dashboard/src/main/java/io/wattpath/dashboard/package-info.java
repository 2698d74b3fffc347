/** The page that shows a plan: served live by the gateway, or packed into one file as a report. */
@NullMarked
package io.wattpath.dashboard;

import org.jspecify.annotations.NullMarked;
