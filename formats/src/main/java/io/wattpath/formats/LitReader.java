package io.wattpath.formats;

import io.wattpath.formats.input.Decoder;
import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.formats.lit.LitFiles;
import io.wattpath.formats.lit.LitImport;
import io.wattpath.formats.lit.LitOptions;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what is lit: a plan, a list in CSV or Excel, Wattpath's own export, or GNPy's path responses. Internal. */
public final class LitReader {
    private LitReader() {}

    /** Whether a file is a plan in JSON, which may be larger than any other file. */
    public static boolean isPlan(NamedBytes file) {
        if (Decoder.startsWith(file.bytes(), 'P', 'K') || Decoder.startsWith(file.bytes(), 0xD0, 0xCF)) {
            return false;
        }
        String text = Decoder.text(file, FileLimits.PLAN_BYTES, new Findings(file.name()))
                .stripLeading();
        return text.startsWith("{") && !text.contains("\"response-id\"");
    }

    /**
     * Reads a file against the network that it is for.
     *
     * @param flows the {@code flows.csv} beside an exported {@code lightpaths.csv}, if there is one
     * @throws InvalidInputException with each fault and its place, and the option that settles an open question
     */
    public static Imported<LitImport> read(
            NamedBytes file, @Nullable NamedBytes flows, Scenario network, LitOptions options, ImportOptions reading) {
        Findings findings = new Findings(file.name());
        LitFiles files = new LitFiles(network, options, findings);
        if (isPlan(file)) {
            return findings.result(files.plan(PlanJson.read(file)));
        }
        Document document = Document.parse(file, reading, findings);
        if (document instanceof Document.Tables tables) {
            return findings.result(files.tables(
                    tables.sheets(),
                    () -> flows != null && Document.parse(flows, findings) instanceof Document.Tables more
                            ? more.sheets()
                            : List.of(),
                    reading));
        }
        Optional<Value> section =
                document instanceof Document.Tree tree ? GnpyJson.section(tree.root(), "response") : Optional.empty();
        return findings.result(files.responses(section.orElseThrow(
                        () -> findings.fatal(0, "is neither a plan, a list of lightpaths nor GNPy's path responses"))
                .get("response")));
    }
}
