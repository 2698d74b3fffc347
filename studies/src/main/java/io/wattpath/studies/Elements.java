package io.wattpath.studies;

import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A plan's watts by the elements of the paper's transponder, and by the rest. */
final class Elements {
    /** Column names, with what the plots call them. */
    static final List<Map.Entry<String, String>> TRANSPONDER_PARTS = List.of(
            Map.entry("biasW", "Bias"),
            Map.entry("codecW", "Encoder and decoder"),
            Map.entry("fftW", "FFT"),
            Map.entry("dspW", "DSP"));

    private Elements() {}

    static Row addTo(Row row, Plan plan) {
        Transponder.OfdmPower model = new Transponder(Objects.requireNonNull(plan.parameters())).ofdmPower();
        int[] subcarriers = plan.lightpaths().stream()
                .mapToInt(lightpath -> Objects.requireNonNull(lightpath.subcarriers()))
                .toArray();
        double biasW = subcarriers.length * model.biasW();
        double fftW = IntStream.of(subcarriers)
                        .mapToDouble(n -> n * Math.log(n) / Math.log(2))
                        .sum()
                * model.fftW();
        double dspW = IntStream.of(subcarriers).asDoubleStream().sum() * model.dspW();
        double transpondersW = plan.power().transpondersW();
        return row.with("biasW", biasW)
                .with("codecW", transpondersW - biasW - fftW - dspW)
                .with("fftW", fftW)
                .with("dspW", dspW)
                .with("transpondersW", transpondersW)
                .with("groomingW", plan.power().groomingW())
                .with("amplifiersW", plan.power().amplifiersW())
                .with("totalW", plan.power().totalW())
                .with("blockedGbps", plan.blockedGbps());
    }

    static boolean blocked(Row row) {
        return row.number("blockedGbps") > 0;
    }

    static List<Row> where(List<Row> rows, String column, String value) {
        return rows.stream().filter(row -> row.text(column).equals(value)).toList();
    }
}
