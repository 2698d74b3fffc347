/** What the three services share at run time: the link to Kafka, its health, and logging and tracing. */
@NullMarked
package io.wattpath.events.kafka;

import org.jspecify.annotations.NullMarked;
