package io.wattpath.formats.topology;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.formats.line.Library;
import io.wattpath.formats.line.Part;
import java.util.List;

/** Reads the elements of GNPy's JSON that lie along a line. */
final class GnpyParts {
    private static final List<String> FIBRE_FIELDS = List.of(
            "type_variety",
            "length",
            "length_units",
            "loss_coef",
            "loss_coef_per_frequency",
            "total_loss",
            "total_loss_per_frequency",
            "con_in",
            "con_out",
            "att_in",
            "lumped_losses",
            "dispersion",
            "dispersion_slope",
            "dispersion_per_frequency",
            "effective_area",
            "gamma",
            "pmd_coef",
            "ref_frequency",
            "ref_wavelength");
    private static final List<String> AMPLIFIER_SETTINGS =
            List.of("gain_target", "delta_p", "in_voa", "out_voa", "tilt_target");

    private GnpyParts() {}

    static Part read(Value element, String type, Library library) {
        String uid = element.get("uid").text();
        if (type.equals("Multiband_amplifier")) {
            element.error("\"" + uid + "\" is a multiband amplifier, and a second band is not modelled");
        } else if (GnpyJson.isGiven(element.get("operational").get("raman_pumps"))) {
            element.error("\"" + uid + "\" has Raman pumps, which are not modelled; to plan it, make it a Fiber "
                    + "followed by an amplifier type with the pumps' gain and effective noise figure");
        }
        return switch (type) {
            case "Fiber", "RamanFiber" -> fibre(element, library);
            case "Edfa" -> amplifier(element, library);
            default -> new Part.Joint(GnpyJson.number(element.get("params").get("loss"), 0, 100, Part.Joint.USUAL_DB));
        };
    }

    private static Part fibre(Value element, Library library) {
        Value params = element.get("params");
        params.noteUnused("fibre", FIBRE_FIELDS);
        Value type = element.get("type_variety");
        boolean describesItself = (params.has("dispersion") || params.has("dispersion_per_frequency"))
                && (params.has("effective_area") || params.has("gamma"));
        return Part.Fibre.read(params, library.fibre(type.text(""), cause -> {
            if (library.isUsers() || !describesItself) {
                type.error(cause);
            }
        }));
    }

    private static Part amplifier(Value element, Library library) {
        element.get("params").fields().forEach((name, field) -> {
            if (!name.equals("variety_list") && !name.equals("type_variety") && GnpyJson.isGiven(field)) {
                field.error("is not read from an amplifier; give it a type of its own in the equipment library");
            }
        });
        Value settings = element.get("operational");
        settings.noteUnused("amplifier", AMPLIFIER_SETTINGS);
        Value type = element.get("type_variety");
        Value choices = (element.has("variety_list") ? element : element.get("params")).get("variety_list");
        return new Part.Amplifier(
                library.amplifierName(type.text(""), element.findings(), type::error),
                library.known(
                        GnpyJson.items(choices).stream().map(Value::text).toList(), element.findings(), choices::error),
                GnpyJson.optionalNumber(settings.get("gain_target"), -50, 100),
                GnpyJson.optionalNumber(settings.get("delta_p"), -50, 50),
                GnpyJson.number(settings.get("in_voa"), 0, 100, 0),
                GnpyJson.optionalNumber(settings.get("out_voa"), 0, 100),
                GnpyJson.number(settings.get("tilt_target"), -20, 20, 0));
    }
}
