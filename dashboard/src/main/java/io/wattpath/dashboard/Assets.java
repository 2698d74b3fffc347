package io.wattpath.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of the live page. Its {@code index.html} is the only list of them, so a report cannot fall out of step. */
final class Assets {
    private static final Pattern STYLESHEET = Pattern.compile("<link rel=\"stylesheet\" href=\"([^\"]+)\"");
    private static final Pattern LIBRARY = Pattern.compile("<script defer src=\"(webjars/[^\"]+)\"");
    private static final Pattern IMPORT = Pattern.compile(" from \"(\\.[^\"]+\\.js)\";");

    private Assets() {}

    static List<String> stylesheets() {
        return named(STYLESHEET);
    }

    static List<String> libraries() {
        return named(LIBRARY);
    }

    /**
     * The source of a module and of all that it imports, by path. Relative imports are rewritten to those paths, which
     * an import map can then resolve with no server.
     */
    static Map<String, String> modules(String entry) {
        Map<String, String> sources = new TreeMap<>();
        collect(entry, sources);
        return sources;
    }

    static String read(String path) {
        try (InputStream in = Assets.class.getResourceAsStream("/META-INF/resources/" + path)) {
            if (in == null) {
                throw new IllegalStateException("the dashboard's file " + path + " is not on the class path");
            }
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void collect(String path, Map<String, String> sources) {
        if (sources.putIfAbsent(path, "") != null) {
            return;
        }
        String source = IMPORT.matcher(read(path)).replaceAll(match -> {
            String imported = URI.create(path).resolve(match.group(1)).toString();
            collect(imported, sources);
            return Matcher.quoteReplacement(" from \"" + imported + "\";");
        });
        sources.put(path, source);
    }

    private static List<String> named(Pattern tag) {
        return tag.matcher(read("index.html"))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
