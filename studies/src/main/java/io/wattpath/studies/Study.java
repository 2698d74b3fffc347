package io.wattpath.studies;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Text;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The results of section VI of Hadi and Pakravan (arXiv:1705.06891), and how they depend on what it leaves open. */
public enum Study {
    POWER("Power against traffic", "Grooming saves 9% at 60 Tb/s, and more as traffic grows."),
    CAPACITY("TUR and TGR against transponder capacity", "As capacity grows, TUR falls and TGR rises."),
    GROOMING(
            "TGR against traffic",
            "TGR grows with traffic, and is 1.51 times higher at 400 than at 200 Gb/s, at 67 Tb/s."),
    SOLVERS(
            "Convex TPA against the MINLP",
            "The convex form is about 20 times faster at 18 Tb/s, with the same result."),
    FORMATS(
            "Power against modulation formats",
            "More formats save power, in the DSP most of all, with little gain beyond 6."),
    LAUNCH("Adaptive against fixed launch power", "Adaptive launch power saves 8% of transponder power at 60 Tb/s."),
    SENSITIVITY("Dependence on noise model and sub-carrier spacing", "The paper states no sub-carrier spacing.");

    private final String title;
    private final String published;

    Study(String title, String published) {
        this.title = title;
        this.published = published;
    }

    /** The studies that a name, a number from 1, or {@code all} asks for. */
    public static List<Study> named(String name) {
        List<Study> studies = Stream.of(values())
                .filter(study -> name.equals("all") || name.equals(study.key()) || name.equals(study.number()))
                .toList();
        if (studies.isEmpty()) {
            List<String> keys = Stream.of(values()).map(Study::key).toList();
            throw new InvalidInputException(
                    "", Text.unknown("study", name, keys) + " (there are " + String.join(", ", keys) + ", and all)");
        }
        return studies;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String number() {
        return String.valueOf(List.of(values()).indexOf(this) + 1);
    }

    String title() {
        return title;
    }

    String published() {
        return published;
    }

    Findings run(Lab lab) {
        return switch (this) {
            case POWER -> GroomingStudies.power(lab, key());
            case CAPACITY -> GroomingStudies.capacity(lab, key());
            case GROOMING -> GroomingStudies.groomingRatio(lab, key());
            case SOLVERS -> TransponderStudies.solvers(lab, key());
            case FORMATS -> TransponderStudies.formats(lab, key());
            case LAUNCH -> TransponderStudies.launch(lab, key());
            case SENSITIVITY -> SensitivityStudy.run(lab, key());
        };
    }
}
