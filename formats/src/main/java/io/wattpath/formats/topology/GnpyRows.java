package io.wattpath.formats.topology;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.line.ByFrequency;
import io.wattpath.formats.line.FibreType;
import io.wattpath.formats.line.Library;
import io.wattpath.formats.line.Part;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.Limits;
import io.wattpath.planner.network.Text;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the fibres and amplifiers in the rows of a GNPy workbook. Each row has its columns twice, once each way. */
final class GnpyRows {
    /** From Node A toward Node Z. */
    static final int EAST = 1;

    static final int WEST = 2;

    private static final double DEFAULT_KM = 80;

    private static final Column DISTANCE = Column.of("Distance", Quantity.LENGTH, "");
    private static final Column FIBRE_TYPE = Column.text("Fiber type", "fibretype");
    private static final Column ATTENUATION = Column.of("lineic att", Quantity.NUMBER, "");
    private static final Column CONNECTOR_IN = Column.of("Con_in", Quantity.NUMBER, "");
    private static final Column CONNECTOR_OUT = Column.of("Con_out", Quantity.NUMBER, "");
    private static final Column PMD = Column.of("PMD", Quantity.NUMBER, "");
    private static final Column CABLE = Column.text("Cable id", "");
    static final List<Column> LINK_COLUMNS =
            bothSides(DISTANCE, FIBRE_TYPE, ATTENUATION, CONNECTOR_IN, CONNECTOR_OUT, PMD, CABLE);

    private static final Column AMPLIFIER_TYPE = Column.text("amp type", "");
    private static final Column ATTENUATOR_IN = Column.of("att_in", Quantity.NUMBER, "");
    private static final Column GAIN = Column.of("amp gain", Quantity.NUMBER, "");
    private static final Column TILT = Column.of("tilt", Quantity.NUMBER, "");
    private static final Column ATTENUATOR_OUT = Column.of("att_out", Quantity.NUMBER, "");
    private static final Column OFFSET = Column.of("delta p", Quantity.NUMBER, "");
    static final List<Column> EQUIPMENT_COLUMNS =
            bothSides(AMPLIFIER_TYPE, ATTENUATOR_IN, GAIN, TILT, ATTENUATOR_OUT, OFFSET);

    private final Library library;
    private final Findings findings;

    GnpyRows(Library library, Findings findings) {
        this.library = library;
        this.findings = findings;
    }

    /** One way of a row of Links. */
    Part fibre(Table.Entry row, int side) {
        Double km = number(row, orEast(row, DISTANCE, side), 0, Limits.LINK_KM);
        if (km == null) {
            km = DEFAULT_KM;
            findings.warn(
                    "rows with no distance are given " + Text.number(DEFAULT_KM) + " km, as in GNPy; see lines",
                    String.valueOf(row.line()));
        }
        Double lossDbPerKm = number(row, orEast(row, ATTENUATION, side), 0, 1000);
        if (lossDbPerKm == null) {
            lossDbPerKm = Part.Fibre.USUAL_DB_PER_KM;
            findings.warn("rows with no attenuation are given " + lossDbPerKm + " dB/km, as in GNPy");
        }
        Column named = orEast(row, FIBRE_TYPE, side);
        FibreType type = library.fibre(row.text(named), cause -> row.error(named, cause));
        Double pmdPs = number(row, orEast(row, PMD, side), 0, 1000);
        return new Part.Fibre(
                km,
                ByFrequency.level(lossDbPerKm),
                pmdPs == null || km == 0 ? type : type.withPmdPsPerRootKm(pmdPs / Math.sqrt(km)),
                number(row, orEast(row, CONNECTOR_IN, side), 0, 100),
                number(row, orEast(row, CONNECTOR_OUT, side), 0, 100),
                0,
                0,
                false);
    }

    /** Empty if the row names none. */
    static String cable(Table.Entry row, int side) {
        return row.text(orEast(row, CABLE, side));
    }

    /** One side of a row of Eqpt: an amplifier, or a joint in its place. */
    Part equipment(Table.Entry row, int side) {
        Column type = AMPLIFIER_TYPE.occurrence(side);
        if (row.text(type).equalsIgnoreCase("fused")) {
            return new Part.Joint(0);
        }
        return new Part.Amplifier(
                library.amplifierName(row.text(type), findings, cause -> row.error(type, cause)),
                List.of(),
                number(row, GAIN.occurrence(side), -50, 100),
                number(row, OFFSET.occurrence(side), -50, 50),
                Objects.requireNonNullElse(number(row, ATTENUATOR_IN.occurrence(side), 0, 100), 0.0),
                number(row, ATTENUATOR_OUT.occurrence(side), 0, 100),
                Objects.requireNonNullElse(number(row, TILT.occurrence(side), -20, 20), 0.0));
    }

    static @Nullable Double number(Table.Entry row, Column column, double min, double max) {
        Double value = row.optionalNumber(column);
        if (value != null && (value < min || value > max)) {
            String wanted = value < 0 && min == 0
                    ? "must not be negative"
                    : "must be from " + Text.number(min) + " to " + Text.number(max);
            row.error(column, wanted + ", got " + Text.number(value));
        }
        return value;
    }

    /** The way back of a link is like the way out wherever its cell is empty. */
    private static Column orEast(Table.Entry row, Column column, int side) {
        return column.occurrence(row.has(column.occurrence(side)) ? side : EAST);
    }

    private static List<Column> bothSides(Column... columns) {
        return Stream.of(columns)
                .flatMap(column -> Stream.of(column.occurrence(EAST), column.occurrence(WEST)))
                .toList();
    }
}
