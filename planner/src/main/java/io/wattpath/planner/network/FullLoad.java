package io.wattpath.planner.network;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The channel that free spectrum counts as filled with, so that a plan survives any later channel of that kind. */
public record FullLoad(double gbaud, double slotGhz, double launchDbm) {
    private static final List<String> FIELDS = List.of("gbaud", "slotGhz", "launchDbm");
    private static final String NUMBER = "([-+]?\\d+(?:\\.\\d+)?)";

    public FullLoad {
        new Problems()
                .range("gbaud", gbaud, 0.1, 10_000)
                .range("slotGhz", slotGhz, gbaud, 10_000)
                .range("launchDbm", launchDbm, -40, 40)
                .throwIfAny();
    }

    /** Reads {@code 64/75/1.5}, the three numbers in order, or the JSON object of a scenario. */
    static FullLoad parse(String text) {
        Matcher inOrder = Pattern.compile(String.join("\\s*[/,]\\s*", NUMBER, NUMBER, NUMBER))
                .matcher(text.strip());
        double[] values = new double[FIELDS.size()];
        for (int i = 0; i < values.length; i++) {
            Matcher named = Pattern.compile(FIELDS.get(i) + "\"?\\s*[:=]\\s*" + NUMBER + "\\s*([,}]|$)")
                    .matcher(text);
            if (!inOrder.matches() && !named.find()) {
                throw new InvalidInputException(
                        "fullLoad", "must be GBAUD/SLOT_GHZ/LAUNCH_DBM, such as 64/75/1.5, got \"" + text + "\"");
            }
            values[i] = Double.parseDouble(inOrder.matches() ? inOrder.group(i + 1) : named.group(1));
        }
        return new FullLoad(values[0], values[1], values[2]);
    }

    /** As {@code --set fullLoad=} takes it. */
    @Override
    public String toString() {
        return Text.number(gbaud) + "/" + Text.number(slotGhz) + "/" + Text.number(launchDbm);
    }
}
