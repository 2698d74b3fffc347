package io.wattpath.rgo.planning;

import io.wattpath.planner.plan.Monitor;

/**
 * What one round of a network works with.
 *
 * @param monitor hears of progress, and cancels when {@code preemption} does
 */
public record Round(Preemption preemption, Monitor monitor, Optimisation optimisation, Publisher publisher) {}
