package io.wattpath.cli;

import io.wattpath.cli.feed.Notices;
import io.wattpath.cli.feed.PrometheusQuery;
import io.wattpath.cli.feed.SeriesMapping;
import io.wattpath.cli.feed.TimeWords;
import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.remote.Credentials;
import io.wattpath.cli.remote.Endpoint;
import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.SiteTableReader;
import io.wattpath.planner.network.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the measured traffic is, and how its series are read. */
final class PrometheusOptions {
    private static final String TOKEN_VARIABLE = "WATTPATH_PROMETHEUS_TOKEN";
    private static final String PASSWORD_VARIABLE = "WATTPATH_PROMETHEUS_PASSWORD";
    private static final Pattern UNIT = Pattern.compile("([kMGT]?)(?:(bits?/s|b/s|bps)|bytes?/s|B/s|Bps)");

    @Option(names = "--prometheus", required = true, paramLabel = "URL", description = "The server to ask. Required.")
    private String url = "";

    @Option(
            names = "--query",
            required = true,
            paramLabel = "PROMQL",
            description = "Gives a rate for each pair of sites, or several that add up. Required.")
    private String query = "";

    @Option(
            names = "--from-label",
            required = true,
            paramLabel = "NAME",
            description = "The label that names where the traffic enters. Required.")
    private String fromLabel = "";

    @Option(
            names = "--to-label",
            required = true,
            paramLabel = "NAME",
            description = "The label that names where it leaves. Required.")
    private String toLabel = "";

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "Of the query's values: bit/s (default) or byte/s, each also with k, M, G or T in front.")
    private String unit = "bit/s";

    @Option(
            names = "--sites",
            paramLabel = "FILE",
            description = "A table of label and node, for label values that are not the names of nodes.")
    private @Nullable Path sites;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Of text that is not UTF-8, such as windows-1250.")
    private @Nullable String encoding;

    @Option(
            names = "--rate-window",
            paramLabel = "TIME",
            description = "The window of a rate() inside a recording rule (default: that of the query's own rate()).")
    private @Nullable String rateWindow;

    @Option(
            names = "--prometheus-token-file",
            paramLabel = "FILE",
            description = "Holds a bearer token for Prometheus (default: the variable " + TOKEN_VARIABLE + ").")
    private @Nullable Path tokenFile;

    @Option(names = "--prometheus-user", paramLabel = "NAME", description = "Use basic authentication as this user.")
    private @Nullable String user;

    @Option(
            names = "--prometheus-password-file",
            paramLabel = "FILE",
            description = "Holds that user's password (default: the variable " + PASSWORD_VARIABLE + ").")
    private @Nullable Path passwordFile;

    PrometheusQuery query(@Nullable Path caFile, Notices notices, Terminal terminal) {
        return new PrometheusQuery(new Endpoint("--prometheus", url, credentials(), caFile, terminal), query, notices);
    }

    SeriesMapping mapping(Terminal terminal) {
        if (fromLabel.equals(toLabel)) {
            throw new InvalidInputException("--to-label", "must differ from --from-label");
        }
        Matcher parts = UNIT.matcher(unit);
        if (!parts.matches()) {
            throw new InvalidInputException(
                    "--unit", "expected a unit such as bit/s, Mbit/s, Gbit/s or byte/s, got \"" + unit + "\"");
        }
        int thousands = parts.group(1).isEmpty() ? 0 : "kMGT".indexOf(parts.group(1)) + 1;
        return new SeriesMapping(
                fromLabel,
                toLabel,
                sites == null
                        ? Map.of()
                        : Inputs.accept(SiteTableReader.read(Inputs.open(sites), importOptions()), terminal),
                (parts.group(2) == null ? 8 : 1) * Math.pow(1000, thousands - 3),
                rateWindow == null ? TimeWords.rateWindow(query) : TimeWords.duration("--rate-window", rateWindow));
    }

    /** For the table of sites and the network's file. */
    ImportOptions importOptions() {
        return encoding == null
                ? ImportOptions.defaults()
                : ImportOptions.defaults().with(Hint.ENCODING, encoding);
    }

    /** The files that this reads, and any {@code others}: none of them may be overwritten. */
    List<Path> filesAnd(@Nullable Path... others) {
        return Stream.concat(Stream.of(sites, tokenFile, passwordFile), Stream.of(others))
                .filter(Objects::nonNull)
                .toList();
    }

    private Credentials credentials() {
        if (user == null) {
            if (passwordFile != null) {
                throw new InvalidInputException("--prometheus-password-file", "needs --prometheus-user");
            }
            return Credentials.bearer(tokenFile, TOKEN_VARIABLE);
        }
        if (tokenFile != null) {
            throw new InvalidInputException("--prometheus-user", "cannot go with --prometheus-token-file; give one");
        }
        if (user.contains(":")) {
            throw new InvalidInputException(
                    "--prometheus-user", "cannot hold a colon; the password goes in --prometheus-password-file");
        }
        return Credentials.basic(user, passwordFile, PASSWORD_VARIABLE);
    }
}
