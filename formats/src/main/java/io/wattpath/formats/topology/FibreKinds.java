package io.wattpath.formats.topology;

import io.wattpath.formats.input.Findings;
import java.util.Locale;
import java.util.function.Consumer;

/** Whether a named type of fibre can be planned with the parameters' dispersion and nonlinearity. */
final class FibreKinds {
    private FibreKinds() {}

    /** Hands the reason to {@code error} if plans on this fibre could fail. */
    static void check(String type, Findings findings, Consumer<String> error) {
        String key = type.toLowerCase(Locale.ROOT).replaceAll("[^a-z\\d]|itu-?t", "");
        if (key.matches("g?654.*|ull|smfull|pscf|terawave.*")) {
            findings.warn("fibre with a large core is planned as standard fibre, which is on the safe side", type);
        } else if (!key.matches(
                "|g?65[27].*|s?smf?.*|ndsf|os[12]|std|standard.*|singlemode.*|unknown|dark.*|lit|owned|leased|buried|aerial")) {
            error.accept(
                    "fibre of type \"" + type + "\" may add more nonlinear noise than standard fibre; give its figures "
                            + "with --set beta2Fs2PerM=X and --set gammaPerWKm=X, or for one link in a scenario's line");
        }
    }
}
