/** What is to be planned: nodes, links, demands and parameters. Invalid values stop at construction. */
@NullMarked
package io.wattpath.planner.network;

import org.jspecify.annotations.NullMarked;
