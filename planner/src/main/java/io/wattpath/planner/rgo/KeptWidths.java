package io.wattpath.planner.rgo;

import io.wattpath.planner.physics.Band;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The lit lightpaths that stay as wide as they are although their load has fallen: narrowing them would touch a
 * transponder for too few watts, and nothing else wants their spectrum.
 */
final class KeptWidths {
    /** Resizing interrupts nothing, so it need only gain this share of what a set-up must. */
    private static final double RESIZE_SHARE = 0.1;

    private final Transponder transponder;
    private final double thresholdW;
    private final Set<PlannedLightpath> withRoom = new HashSet<>();

    KeptWidths(Design design) {
        transponder = design.problem().physics().transponder();
        thresholdW = RESIZE_SHARE * design.problem().parameters().changeThresholdW();
        List<PlannedLightpath> movable =
                design.lightpaths().stream().filter(each -> !each.frozen()).toList();
        if (transponder.hasCatalogue() || movable.stream().noneMatch(PlannedLightpath::pinned)) {
            return;
        }
        Band band = design.problem().physics().band();
        SpectrumOccupancy spectrum = SpectrumOccupancy.of(design.problem());
        movable.forEach(each -> spectrum.occupy(
                each.fibres(),
                band.offsetGhz(each.centerThz()),
                each.narrowest(transponder).slotGhz()));
        for (PlannedLightpath each : movable) {
            if (!each.pinned()
                    || design.directions().stream()
                            .noneMatch(back -> spare(each, back).isPresent())) {
                continue;
            }
            double centerGhz = band.offsetGhz(each.centerThz());
            double neededGhz = each.narrowest(transponder).slotGhz();
            double litGhz = Math.max(neededGhz, each.tunedSlotGhz(transponder));
            spectrum.release(each.fibres(), centerGhz);
            boolean fits = spectrum.roomGhz(each.fibres(), centerGhz) >= litGhz - 1e-6;
            spectrum.occupy(each.fibres(), centerGhz, fits ? litGhz : neededGhz);
            if (fits) {
                withRoom.add(each);
            }
        }
    }

    /** The rate to size one direction for: its load, or all that it carries now if it keeps its width. */
    double gbps(PlannedLightpath lightpath, boolean back) {
        return withRoom.contains(lightpath)
                ? spare(lightpath, back).map(Signal::capacityGbps).orElse(lightpath.gbps(back))
                : lightpath.gbps(back);
    }

    /** The lit signal, if it is wider than it need be and not worth narrowing. */
    private Optional<Signal> spare(PlannedLightpath lightpath, boolean back) {
        Signal needed = transponder.narrowest(lightpath.mode(), lightpath.gbps(back));
        return Optional.ofNullable(lightpath.tuning(back))
                .map(tuning -> transponder.signal(lightpath.mode(), tuning.subcarriers()))
                .filter(lit -> lit.subcarriers() > needed.subcarriers() && lit.watts() - needed.watts() < thresholdW);
    }
}
