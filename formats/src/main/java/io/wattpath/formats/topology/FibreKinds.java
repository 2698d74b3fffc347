package io.wattpath.formats.topology;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.line.FibreType;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Gives a link the type of fibre that a file names for it, where that is not standard fibre. */
final class FibreKinds {
    private FibreKinds() {}

    /** Hands the reason to {@code error} if the type's figures are not known, so that plans on it could fail. */
    static void read(String type, Edge edge, Findings findings, Consumer<String> error) {
        String key = type.toLowerCase(Locale.ROOT).replaceAll("[^a-z\\d]|itu-?t", "");
        Optional<FibreType> usual = FibreType.usual(key.replaceFirst("^g?655[a-e]?$", "g655"));
        boolean standard = key.matches(
                "|g?65[27].*|s?smf?.*|ndsf|os[12]|std|standard.*|singlemode.*|unknown|dark.*|lit|owned|leased|buried|aerial");
        if (key.matches("g?654.*|lof|ull|smfull|pscf|terawave.*")) {
            findings.warn("fibre with a large core is planned as standard fibre, which is on the safe side", type);
        } else if (!standard && usual.isPresent()) {
            findings.warn("these types of fibre get their usual dispersion and nonlinearity", type);
            edge.takeFibre(usual.get());
        } else if (!standard) {
            error.accept(
                    "fibre of type \"" + type + "\" may add more nonlinear noise than standard fibre; give its figures "
                            + "with --set beta2Fs2PerM=X and --set gammaPerWKm=X, or for one link in a scenario's line");
        }
    }
}
