package io.wattpath.planner.plan;

/** Watts by part. */
public record Power(double transpondersW, double groomingW, double amplifiersW, double totalW) {
    public static Power of(double transpondersW, double groomingW, double amplifiersW) {
        return new Power(transpondersW, groomingW, amplifiersW, transpondersW + groomingW + amplifiersW);
    }

    public Power plus(Power other) {
        return of(transpondersW + other.transpondersW, groomingW + other.groomingW, amplifiersW + other.amplifiersW);
    }

    public Power minus(Power other) {
        return of(transpondersW - other.transpondersW, groomingW - other.groomingW, amplifiersW - other.amplifiersW);
    }
}
