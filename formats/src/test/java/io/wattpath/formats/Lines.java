package io.wattpath.formats;

import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Text;
import java.util.List;
import java.util.stream.Collectors;

/** Short ways to look at lines. */
final class Lines {
    private Lines() {}

    /** Such as {@code -20 +20 80km +16}: losses, gains and fibres. */
    static String sketch(List<LineElement> elements) {
        return elements.stream()
                .map(element -> element instanceof LineElement.Fibre fibre
                        ? Text.number(fibre.km()) + "km"
                        : element instanceof LineElement.Loss loss
                                ? "-" + Text.number(loss.lossDb())
                                : "+" + Text.number(((LineElement.Amplifier) element).gainDb()))
                .collect(Collectors.joining(" "));
    }

    static List<LineElement.Amplifier> amplifiers(List<LineElement> elements) {
        return elements.stream()
                .filter(LineElement.Amplifier.class::isInstance)
                .map(LineElement.Amplifier.class::cast)
                .toList();
    }
}
