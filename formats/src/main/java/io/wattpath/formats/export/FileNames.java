package io.wattpath.formats.export;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** File names for nodes that are safe, and distinct, on every file system. */
public final class FileNames {
    private static final int MAX_LENGTH = 60;
    private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

    private final Set<String> taken = new HashSet<>();

    /** The name without its extension. */
    public String take(String node) {
        String ascii = Normalizer.normalize(node, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_-]+", "_")
                .replaceAll("^[_-]+|_+$", "");
        String stem = ascii.isEmpty() || DEVICE.matcher(ascii).matches()
                ? "node" + (ascii.isEmpty() ? "" : "_") + ascii
                : ascii.substring(0, Math.min(ascii.length(), MAX_LENGTH));
        String name = stem;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + "-" + number;
        }
        return name;
    }
}
