package io.wattpath.rgo.planning;

import io.opentelemetry.context.Context;
import io.wattpath.events.DeadLetter;
import io.wattpath.events.LoggedEvent;

/** An event that no published revision covers yet, with its bytes in case it must be given up. */
public record PendingEvent(LoggedEvent logged, DeadLetter.Source source, Context trace) {}
