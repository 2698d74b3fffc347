package io.wattpath.planner.network;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A scenario's settings: the defaults of {@link Parameter}, and whatever was set over them. Immutable. */
public final class Parameters {
    public static final Parameters DEFAULTS = new Parameters(new EnumMap<>(Parameter.class));

    private final Map<Parameter, Object> set;

    private Parameters(Map<Parameter, Object> set) {
        this.set = set;
    }

    /** Sets one value by name, from its own type or from text. Null restores the default. */
    public Parameters with(String name, @Nullable Object value) {
        return with(Parameter.named(name), value);
    }

    public Parameters with(Parameter parameter, @Nullable Object value) {
        Map<Parameter, Object> copy = new EnumMap<>(Parameter.class);
        copy.putAll(set);
        if (value == null) {
            copy.remove(parameter);
        } else {
            copy.put(parameter, parameter.accept(value));
        }
        return new Parameters(copy);
    }

    /** Only what was set, by name, in a fixed order. */
    public Map<String, Object> overrides() {
        Map<String, Object> named = new LinkedHashMap<>();
        set.forEach((parameter, value) -> named.put(parameter.key(), value));
        return named;
    }

    public @Nullable Object get(Parameter parameter) {
        return set.getOrDefault(parameter, parameter.defaultValue());
    }

    public double spanKm() {
        return number(Parameter.SPAN_KM);
    }

    public double lossDbPerKm() {
        return number(Parameter.LOSS_DB_PER_KM);
    }

    public double beta2Fs2PerM() {
        return number(Parameter.BETA2_FS2_PER_M);
    }

    public double gammaPerWKm() {
        return number(Parameter.GAMMA_PER_W_KM);
    }

    public double spontaneousEmission() {
        return number(Parameter.SPONTANEOUS_EMISSION);
    }

    public double bandCenterThz() {
        return number(Parameter.BAND_CENTER_THZ);
    }

    public double bandGhz() {
        return number(Parameter.BAND_GHZ);
    }

    public double guardGhz() {
        return number(Parameter.GUARD_GHZ);
    }

    public double subcarrierMhz() {
        return number(Parameter.SUBCARRIER_MHZ);
    }

    public double capacityGbps() {
        return number(Parameter.CAPACITY_GBPS);
    }

    public double txBiasW() {
        return number(Parameter.TX_BIAS_W);
    }

    public double rxBiasW() {
        return number(Parameter.RX_BIAS_W);
    }

    public double encoderW() {
        return number(Parameter.ENCODER_W);
    }

    public double decoderW() {
        return number(Parameter.DECODER_W);
    }

    public double fftMw() {
        return number(Parameter.FFT_MW);
    }

    public double dspMw() {
        return number(Parameter.DSP_MW);
    }

    public double groomingPjPerBit() {
        return number(Parameter.GROOMING_PJ_PER_BIT);
    }

    public double amplifierW() {
        return number(Parameter.AMPLIFIER_W);
    }

    public double marginDb() {
        return number(Parameter.MARGIN_DB);
    }

    public double changeThresholdW() {
        return number(Parameter.CHANGE_THRESHOLD_W);
    }

    public double fibreHysteresisW() {
        return number(Parameter.FIBRE_HYSTERESIS_W);
    }

    public double growthHeadroom() {
        return number(Parameter.GROWTH_HEADROOM);
    }

    public double transceiverWakeSeconds() {
        return number(Parameter.TRANSCEIVER_WAKE_SECONDS);
    }

    public double amplifierWakeSeconds() {
        return number(Parameter.AMPLIFIER_WAKE_SECONDS);
    }

    public double leastOnSeconds() {
        return number(Parameter.LEAST_ON_SECONDS);
    }

    public boolean amplifierSleep() {
        return Boolean.TRUE.equals(get(Parameter.AMPLIFIER_SLEEP));
    }

    public double standbyW() {
        return number(Parameter.STANDBY_W);
    }

    /** Null unless set. */
    public @Nullable Double pricePerKwh() {
        return (Double) get(Parameter.PRICE_PER_KWH);
    }

    /** Null unless set. */
    public @Nullable Double carbonGPerKwh() {
        return (Double) get(Parameter.CARBON_G_PER_KWH);
    }

    public double pue() {
        return number(Parameter.PUE);
    }

    public boolean flexGrid() {
        return Boolean.TRUE.equals(get(Parameter.FLEX_GRID));
    }

    public boolean duplex() {
        return Boolean.TRUE.equals(get(Parameter.DUPLEX));
    }

    public boolean surviveCuts() {
        return Boolean.TRUE.equals(get(Parameter.SURVIVE_CUTS));
    }

    public boolean fixedLaunch() {
        return Boolean.TRUE.equals(get(Parameter.FIXED_LAUNCH));
    }

    /** Positive infinity unless set, and under IGP routing, where it does not apply. */
    public double maxStretch() {
        return igp() ? Double.POSITIVE_INFINITY : number(Parameter.MAX_STRETCH);
    }

    /** That of demands that name none. */
    public Protection protection() {
        return switch (String.valueOf(get(Parameter.PROTECTION))) {
            case "1+1" -> Protection.LINK;
            case "reroute" -> Protection.REROUTE;
            default -> Protection.NONE;
        };
    }

    /** Whether routers choose the paths, and no plan can. */
    public boolean igp() {
        return "igp".equals(get(Parameter.IP_ROUTING));
    }

    public double maxUtilisation() {
        return number(Parameter.MAX_UTILISATION);
    }

    public double maxUtilisationAfterCut() {
        return number(Parameter.MAX_UTILISATION_AFTER_CUT);
    }

    /** Positive infinity unless set. */
    public double maxLaunchDbm() {
        return number(Parameter.MAX_LAUNCH_DBM);
    }

    /** Positive infinity unless set. */
    public double transmitterSnrDb() {
        return number(Parameter.TRANSMITTER_SNR_DB);
    }

    /** Positive infinity unless set. */
    public double roadmSnrDb() {
        return number(Parameter.ROADM_SNR_DB);
    }

    public boolean paperNoise() {
        return "paper".equals(get(Parameter.NOISE_MODEL));
    }

    public int maxModulation() {
        return (int) number(Parameter.MAX_MODULATION);
    }

    /** {@link Integer#MAX_VALUE} unless set. */
    public int transpondersPerNode() {
        return (int) number(Parameter.TRANSPONDERS_PER_NODE);
    }

    /** Empty where the OFDM model applies. */
    public List<CatalogueMode> catalogue() {
        return get(Parameter.CATALOGUE) instanceof List<?> modes
                ? modes.stream().map(CatalogueMode.class::cast).toList()
                : List.of();
    }

    /** Null where free spectrum counts as empty. */
    public @Nullable FullLoad fullLoad() {
        return (FullLoad) get(Parameter.FULL_LOAD);
    }

    private double number(Parameter parameter) {
        return get(parameter) instanceof Number number ? number.doubleValue() : Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters that && set.equals(that.set);
    }

    @Override
    public int hashCode() {
        return overrides().hashCode();
    }

    @Override
    public String toString() {
        return overrides().toString();
    }
}
