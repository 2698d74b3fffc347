package io.wattpath.formats.line;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a kind of fibre does to a signal besides attenuating it.
 *
 * @param areaGammaPerWKm the nonlinear coefficient by the effective area that a file gives, or else 0
 */
public record FibreType(
        ByFrequency dispersionPsPerNmKm, double gammaPerWKm, double areaGammaPerWKm, double pmdPsPerRootKm) {
    /** 1550 nm, at which a fibre's figures are quoted. */
    static final double REFERENCE_THZ = 193.414489;

    private static final double LIGHT_NM_THZ = 299_792.458;
    private static final double NONLINEAR_INDEX_M2_PER_W = 2.6e-20;
    private static final double CORE_AREA_M2 = Math.PI * 4.2e-6 * 4.2e-6;
    private static final double LEAST_GAMMA_PER_W_KM = 1e-4;
    private static final double USUAL_PMD_PS_PER_ROOT_KM = 0.04;

    /** ITU-T G.652. */
    public static final FibreType STANDARD = of(16.7, 83);

    /** A type by one of the names that it usually has. */
    public static Optional<FibreType> usual(String name) {
        return Optional.ofNullable(
                switch (name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z\\d]", "")) {
                    case "SSMF", "SMF", "NDSF", "SMF28", "SMF28E", "G652", "G652B", "G652D" -> STANDARD;
                    case "NZDF", "NZDSF", "G655" -> of(5, 72);
                    case "LEAF", "ELEAF" -> of(4.2, 72);
                    case "TW", "TWRS", "TRUEWAVE", "TRUEWAVERS" -> of(4.5, 52);
                    case "LOF", "G654", "G654E" -> of(22, 125);
                    default -> null;
                });
    }

    /**
     * This type with whatever a library's entry or a fibre's own parameters say. Of a nonlinear coefficient and an
     * effective area that disagree, the noisier counts, even if the area is the library's: GNPy goes by that.
     */
    public FibreType with(Value params) {
        Double areaM2 = GnpyJson.optionalNumber(params.get("effective_area"), 1e-12, 1e-8);
        Double gammaPerWM = GnpyJson.optionalNumber(params.get("gamma"), 1e-7, 0.1);
        Double pmd = GnpyJson.optionalNumber(params.get("pmd_coef"), 0, 3e-12);
        double byArea = areaM2 == null ? areaGammaPerWKm : gamma(areaM2);
        double stated = gammaPerWM != null ? gammaPerWM * 1000 : areaM2 == null ? gammaPerWKm : 0;
        return new FibreType(
                dispersion(params),
                Math.max(byArea, stated),
                byArea,
                pmd == null ? pmdPsPerRootKm : pmd * 1e12 * Math.sqrt(1000));
    }

    /** Nonlinear noise grows with the square of the nonlinear coefficient, and falls with dispersion. */
    public FibreType orNoisier(FibreType other) {
        return other.gammaPerWKm * other.gammaPerWKm * Math.abs(dispersionPsPerNmKm.at(REFERENCE_THZ))
                        > gammaPerWKm * gammaPerWKm * Math.abs(other.dispersionPsPerNmKm.at(REFERENCE_THZ))
                ? other
                : this;
    }

    public FibreType withPmdPsPerRootKm(double value) {
        return new FibreType(dispersionPsPerNmKm, gammaPerWKm, areaGammaPerWKm, value);
    }

    /** The nonlinear coefficient rises with frequency, and more so as the mode shrinks. This is GNPy's law for it. */
    double gammaPerWKmAt(double thz) {
        double ratio = thz / REFERENCE_THZ;
        return Math.max(LEAST_GAMMA_PER_W_KM, ratio * (gammaPerWKm + gamma(CORE_AREA_M2) * Math.log(ratio)));
    }

    private ByFrequency dispersion(Value params) {
        Value given = params.first("dispersion_per_frequency", "dispersion");
        ByFrequency own = GnpyJson.isGiven(given)
                ? ByFrequency.read(given, -1e-3, 1e-3, "value", "dispersion").times(1e6)
                : dispersionPsPerNmKm;
        double slopePsPerNm2Km = GnpyJson.number(params.get("dispersion_slope"), -1e4, 1e4, 0) / 1000;
        if (slopePsPerNm2Km == 0 || params.has("dispersion_per_frequency")) {
            return own;
        }
        double referenceNm = params.has("ref_frequency")
                ? LIGHT_NM_THZ / GnpyJson.thz(params.get("ref_frequency"))
                : GnpyJson.number(params.get("ref_wavelength"), 1e-6, 2e-6, 1550e-9) * 1e9;
        Passband wide = new Passband(REFERENCE_THZ - 10, REFERENCE_THZ + 10);
        return ByFrequency.across(
                wide,
                List.of(wide.fromThz(), wide.centerThz(), wide.toThz()).stream()
                        .map(thz -> own.at(thz) + slopePsPerNm2Km * (LIGHT_NM_THZ / thz - referenceNm))
                        .toList());
    }

    private static FibreType of(double psPerNmKm, double areaUm2) {
        return new FibreType(ByFrequency.level(psPerNmKm), gamma(areaUm2 * 1e-12), 0, USUAL_PMD_PS_PER_ROOT_KM);
    }

    private static double gamma(double areaM2) {
        return 1000 * 2 * Math.PI * NONLINEAR_INDEX_M2_PER_W / (1550e-9 * areaM2);
    }
}
