/** A plan, and a change of plan, as OpenConfig configuration for modules and ROADMs. Internal. */
@NullMarked
package io.wattpath.formats.openconfig;

import org.jspecify.annotations.NullMarked;
