/** The records on the pipeline's topics, and the rule by which events change a network. See docs/topics.md. */
@NullMarked
package io.wattpath.events;

import org.jspecify.annotations.NullMarked;
