/** Works out a plan's figures from its settings, and checks it against every rule. */
@NullMarked
package io.wattpath.planner.check;

import org.jspecify.annotations.NullMarked;
