package io.wattpath.formats.line;

import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Limits;
import io.wattpath.planner.network.LineElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Designs one direction of a link as GNPy 2.12 does: cuts long fibres, adds the missing amplifiers, and then, from the
 * first amplifier to the last, sets its power offset and gain and chooses its type. What the parts fix is kept.
 *
 * <p>Powers are relative to the design load's, so a lightpath's launch power is its power after an amplifier with no
 * offset, and a line starts with the loss that brings that down to the ROADM's target.
 */
public final class LineDesigner {
    /**
     * A designed line.
     *
     * @param band the part of the design load's band that all of its amplifiers pass
     */
    public record Designed(List<LineElement> elements, Passband band) {}

    /** Differences of power that are worth a warning. */
    private static final double NOTABLE_DB = 0.5;

    private final Library library;
    private final SpanRules rules;
    private final DesignLoad load;
    private final Findings findings;
    private final String name;
    private final @Nullable Roadm from;
    private final @Nullable Roadm to;
    private final List<Part.Amplifier> amplifiers = new ArrayList<>();

    /** The one before each amplifier, and one after the last. */
    private final List<Stretch> stretches = new ArrayList<>();

    private LineDesigner(Library library, Findings findings, String name, @Nullable Roadm from, @Nullable Roadm to) {
        this.library = library;
        this.rules = library.rules();
        this.load = library.load();
        this.findings = findings;
        this.name = name;
        this.from = from;
        this.to = to;
        stretches.add(new Stretch(rules));
    }

    /**
     * Designs a line, or throws {@link InvalidInputException} with the cause alone.
     *
     * @param name of the line in warnings
     * @param from null, as is {@code to}, where the line ends at a transceiver with no ROADM
     */
    public static Designed design(
            Library library,
            @Nullable Roadm from,
            List<Part> parts,
            @Nullable Roadm to,
            String name,
            Findings findings) {
        LineDesigner designer = new LineDesigner(library, findings, name, from, to);
        Passband band = designer.band(parts);
        boolean boosted = from != null && !library.amplifiers().isEmpty();
        designer.layOut(parts, boosted);
        double startDbm = from == null ? designer.load.transmitterDbm() : from.targetDbm();
        boolean idealBooster = !boosted && parts.get(0) instanceof Part.Fibre;
        return designer.set(band, idealBooster ? 0 : startDbm - designer.load.powerDbm());
    }

    private Passband band(List<Part> parts) {
        List<Passband> wanted = from == null ? List.of(load.band()) : from.bands();
        if (wanted.size() > 1 && parts.stream().noneMatch(Part.Amplifier.class::isInstance)) {
            throw new InvalidInputException(
                    "", "it is to be designed for " + wanted.size() + " bands, and a second band is not modelled");
        }
        Passband band = wanted.size() == 1 ? load.band().within(wanted.get(0)) : load.band();
        for (Part part : parts) {
            if (part instanceof Part.Amplifier amplifier && !amplifier.type().isEmpty()) {
                band = band.within(usable(library.amplifier(amplifier.type())).band());
            }
        }
        if (band.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "it works outside the library's band of " + load.band() + ", and a second band is not modelled");
        }
        return band;
    }

    private void layOut(List<Part> parts, boolean boosted) {
        boolean needsAmplifier = boosted;
        int count = 0;
        for (Part part : parts) {
            int spans = part instanceof Part.Fibre fibre && !fibre.isSpan() ? rules.spans(fibre.km()) : 1;
            count += spans;
            if (count > Limits.LINE_ELEMENTS) {
                throw new InvalidInputException(
                        "", "it has more than the limit of " + Limits.LINE_ELEMENTS + " elements");
            }
            for (int span = 0; span < spans; span++) {
                if (needsAmplifier && part instanceof Part.Fibre) {
                    add(Part.Amplifier.OPEN);
                }
                add(part instanceof Part.Fibre fibre ? fibre.share(spans) : part);
                needsAmplifier = part instanceof Part.Fibre;
            }
        }
        if (needsAmplifier && to != null) {
            add(Part.Amplifier.OPEN);
        }
    }

    private void add(Part part) {
        if (part instanceof Part.Amplifier amplifier) {
            amplifiers.add(amplifier);
            stretches.add(new Stretch(rules));
        } else {
            stretches.get(amplifiers.size()).add(part);
        }
    }

    private Designed set(Passband band, double startDb) {
        LineWriter writer = new LineWriter(library, band);
        writer.loss(-startDb);
        double levelDb = startDb;
        for (int i = 0; i < amplifiers.size(); i++) {
            stretches.get(i).write(writer);
            levelDb = amplify(i, levelDb - stretches.get(i).designLossDb(), band, writer);
        }
        Stretch last = stretches.get(amplifiers.size());
        last.write(writer);
        if (to != null && load.powerDbm() + levelDb - last.lossDb() < to.targetDbm() - NOTABLE_DB) {
            findings.warn(
                    "lines that arrive below the power target of their ROADM, which is taken to meet it all the same",
                    name);
        }
        if (writer.spreadDb() > NOTABLE_DB) {
            findings.warn("lines whose loss or gain depends on frequency are planned for their worst channel", name);
        }
        return new Designed(writer.elements(), band);
    }

    /** Sets one amplifier, and gives the level after it and its attenuator. */
    private double amplify(int index, double arrivingDb, Passband band, LineWriter writer) {
        Part.Amplifier amplifier = amplifiers.get(index);
        double inputDb = arrivingDb - amplifier.attenuatorInDb();
        double attenuatorDb = Objects.requireNonNullElse(amplifier.attenuatorOutDb(), 0.0);
        double gainDb = wantedGainDb(index, inputDb, attenuatorDb);
        double wantedDbm = load.totalDbm() + inputDb + gainDb;
        AmplifierType type = null;
        double shortfallDb = 0;
        if (!amplifier.type().isEmpty()) {
            type = library.amplifier(amplifier.type());
            shortfallDb = Math.max(0, wantedDbm - type.maxOutputDbm());
        } else if (!library.amplifiers().isEmpty()) {
            AmplifierChoice choice = new AmplifierChoice(gainDb, wantedDbm, rules.extendedGainDb());
            type = choice.among(allowed(index, band));
            shortfallDb = Math.max(0, -choice.spareDb(type));
        }
        gainDb -= shortfallDb;
        if (shortfallDb > NOTABLE_DB) {
            findings.warn("lines with an amplifier that cannot give the gain or power wanted run lower", name);
        }
        if (type != null && type.setsOwnAttenuator() && rules.powerMode() && amplifier.attenuatorOutDb() == null) {
            // A higher gain is quieter, so all but 1 dB of what is spare goes into an attenuator, in half decibels.
            double spareDb = Math.min(type.maxOutputDbm() - wantedDbm, type.flatGainDb() - gainDb);
            attenuatorDb = Math.max(0, Math.rint(2 * spareDb) / 2 - 1);
            gainDb += attenuatorDb;
        }
        writer.loss(amplifier.attenuatorInDb());
        writer.amplifier(type, gainDb, amplifier.tiltDb());
        writer.loss(attenuatorDb);
        return inputDb + gainDb - attenuatorDb;
    }

    private double wantedGainDb(int index, double inputDb, double attenuatorDb) {
        Double givenDb = amplifiers.get(index).gainDb();
        Double offsetDb = amplifiers.get(index).offsetDb();
        if (givenDb != null
                && (!rules.powerMode()
                        || (offsetDb == null && library.amplifiers().isEmpty()))) {
            return givenDb;
        }
        if (offsetDb == null) {
            offsetDb = attenuatorDb
                    + (feedsRoadm(index)
                            ? 0
                            : rules.offsetDb(stretches.get(index + 1).lossAheadDb()));
        }
        if (givenDb != null && Math.abs(offsetDb - inputDb - givenDb) > NOTABLE_DB) {
            findings.warn("lines whose amplifiers are set by power, as in GNPy's power_mode, not by their gain", name);
        }
        return offsetDb - inputDb;
    }

    private List<AmplifierType> allowed(int index, Passband band) {
        List<String> names = amplifiers.get(index).choices();
        if (names.isEmpty() && from != null && index == 0 && stretches.get(0).isEmpty()) {
            names = from.boosters();
        }
        if (names.isEmpty() && to != null && feedsRoadm(index)) {
            names = to.preamplifiers();
        }
        List<AmplifierType> allowed = new ArrayList<>();
        for (AmplifierType type : library.amplifiers()) {
            boolean pumpable = type.forDesign() && stretches.get(index).suitsRaman(band);
            if ((names.isEmpty() ? type.forDesign() : names.contains(type.name()))
                    && type.band().covers(band)
                    && (!type.isRaman() || pumpable)) {
                allowed.add(usable(type));
            }
        }
        return allowed;
    }

    private boolean feedsRoadm(int index) {
        return to != null
                && index == amplifiers.size() - 1
                && stretches.get(index + 1).isEmpty();
    }

    private static AmplifierType usable(AmplifierType type) {
        if (type.unusable() != null) {
            throw new InvalidInputException("", "the amplifier type \"" + type.name() + "\" " + type.unusable());
        }
        return type;
    }
}
