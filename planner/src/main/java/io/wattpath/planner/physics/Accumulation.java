package io.wattpath.planner.physics;

import org.jspecify.annotations.Nullable;

/** Every {@link Impairment} in the form in which it adds up: dispersion with its sign, PMD and PDL in squares. */
record Accumulation(double dispersionPsPerNm, double pmdPs2, double pdlDb2) {
    static final Accumulation NONE = new Accumulation(0, 0, 0);

    /** Of an amplifier or a ROADM. */
    static Accumulation ofDevice(@Nullable Double pmdPs, @Nullable Double pdlDb) {
        return new Accumulation(0, pmdPs == null ? 0 : pmdPs * pmdPs, pdlDb == null ? 0 : pdlDb * pdlDb);
    }

    Accumulation plus(Accumulation other) {
        return new Accumulation(
                dispersionPsPerNm + other.dispersionPsPerNm, pmdPs2 + other.pmdPs2, pdlDb2 + other.pdlDb2);
    }
}
