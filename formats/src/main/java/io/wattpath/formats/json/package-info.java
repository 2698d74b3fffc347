/** Wattpath's own scenario and plan files. Only {@code Json}, {@code ScenarioJson} and {@code PlanJson} are API. */
@NullMarked
package io.wattpath.formats.json;

import org.jspecify.annotations.NullMarked;
