/** Readers of other tools' networks, and the draft that they all fill in. Internal. */
@NullMarked
package io.wattpath.formats.topology;

import org.jspecify.annotations.NullMarked;
