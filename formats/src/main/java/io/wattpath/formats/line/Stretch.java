package io.wattpath.formats.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The fibres and joints between two amplifiers, with the library's connectors, ageing and padding. It may be empty. */
final class Stretch {
    private final SpanRules rules;
    private final List<Part> parts = new ArrayList<>();

    Stretch(SpanRules rules) {
        this.rules = rules;
    }

    void add(Part part) {
        parts.add(part);
    }

    boolean isEmpty() {
        return parts.isEmpty();
    }

    double lossDb() {
        return bareLossDb() + paddingDb();
    }

    /**
     * The loss that the next amplifier is set to make up. GNPy counts the attenuator of a padded span twice, so the
     * lines that it designs are that much stronger from there on.
     */
    double designLossDb() {
        return lossDb() + (paddingDb() > 0 ? ((Part.Fibre) parts.get(0)).attenuatorDb() : 0);
    }

    /** The loss by which the amplifier before it is given its power offset. */
    double lossAheadDb() {
        return parts.size() == 1 ? designLossDb() : lossDb();
    }

    /** Whether it ends in a fibre that is clear enough to pump. */
    boolean suitsRaman(Passband band) {
        return !parts.isEmpty()
                && parts.get(parts.size() - 1) instanceof Part.Fibre last
                && last.lossDbPerKm().over(band).getMax() < rules.ramanBelowDbPerKm();
    }

    void write(LineWriter writer) {
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof Part.Fibre fibre) {
                writer.loss(beforeDb(fibre) + (i == 0 ? paddingDb() : 0));
                writer.fibre(fibre);
                writer.loss(afterDb(fibre, i));
            } else {
                writer.loss(((Part.Joint) parts.get(i)).lossDb());
            }
        }
    }

    private double paddingDb() {
        boolean fibreAtBothEnds = !parts.isEmpty()
                && parts.get(0) instanceof Part.Fibre
                && parts.get(parts.size() - 1) instanceof Part.Fibre;
        return fibreAtBothEnds ? Math.max(0, rules.paddingDb() - bareLossDb()) : 0;
    }

    private double bareLossDb() {
        double db = 0;
        for (int i = 0; i < parts.size(); i++) {
            db += parts.get(i) instanceof Part.Fibre fibre
                    ? fibre.lossDbPerKm().at(FibreType.REFERENCE_THZ) * fibre.km() + beforeDb(fibre) + afterDb(fibre, i)
                    : ((Part.Joint) parts.get(i)).lossDb();
        }
        return db;
    }

    private double beforeDb(Part.Fibre fibre) {
        return Objects.requireNonNullElse(fibre.connectorInDb(), rules.connectorInDb()) + fibre.attenuatorDb();
    }

    /** Splices count as if at the end, where they spare the fibre no nonlinear noise. */
    private double afterDb(Part.Fibre fibre, int index) {
        return Objects.requireNonNullElse(fibre.connectorOutDb(), rules.connectorOutDb())
                + fibre.splicesDb()
                + (index == parts.size() - 1 ? rules.ageingDb() : 0);
    }
}
