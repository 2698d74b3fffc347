/** Examines a network that is already lit, and finds independent actions that mend it or save watts. */
@NullMarked
package io.wattpath.operations.audit;

import org.jspecify.annotations.NullMarked;
