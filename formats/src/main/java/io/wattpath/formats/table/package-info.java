/** CSV, TSV and Excel as people save them: delimiters, headers, numbers, units and dates. Internal. */
@NullMarked
package io.wattpath.formats.table;

import org.jspecify.annotations.NullMarked;
