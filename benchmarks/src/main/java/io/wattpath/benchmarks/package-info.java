/** The measurements behind the figures in the docs. {@code benchmarks/run NAME} runs one, from the project's root. */
@NullMarked
package io.wattpath.benchmarks;

import org.jspecify.annotations.NullMarked;
