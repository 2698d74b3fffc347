/** Takes events from Kafka, and knows which partitions, and so which networks, this instance owns. */
@NullMarked
package io.wattpath.rgo.intake;

import org.jspecify.annotations.NullMarked;
