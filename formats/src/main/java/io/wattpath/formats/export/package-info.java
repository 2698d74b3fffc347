/** A plan as CSV, as an Excel workbook and as OpenConfig. Internal. */
@NullMarked
package io.wattpath.formats.export;

import org.jspecify.annotations.NullMarked;
