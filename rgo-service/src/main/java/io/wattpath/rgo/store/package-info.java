/** A network's state in Kafka: the compacted topics that readers use are also what an owner restores from. */
@NullMarked
package io.wattpath.rgo.store;

import org.jspecify.annotations.NullMarked;
