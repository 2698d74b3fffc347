/** The paper's routing and grooming integer linear program, on ojAlgo. Internal. */
@NullMarked
package io.wattpath.planner.exact;

import org.jspecify.annotations.NullMarked;
