package io.wattpath.formats.traffic;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.NodeNames;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where the elements of a GNPy network lie, by the names that requests give them. */
public record GnpyPlaces(Map<String, Place> byUid) {
    /** For a network that was not read from GNPy's files, in which only sites can be found. */
    public static final GnpyPlaces NONE = new GnpyPlaces(Map.of());

    /** The last word of {@code trx Lyon 2} or {@code trx Lyon-b}. */
    private static final Pattern PORT = Pattern.compile("[ _#-]+(\\d{1,4}|\\p{L})$");

    /** A node, or one way of a link. */
    public record Place(String from, String to, @Nullable String link) {
        public static Place at(String node) {
            return new Place(node, node, null);
        }

        Place reversed() {
            return new Place(to, from, link);
        }
    }

    Optional<Place> find(String uid, NodeNames nodes) {
        String site = GnpyJson.siteName(uid);
        return Optional.ofNullable(byUid.get(uid))
                .or(() -> nodes.find(uid)
                        .or(() -> nodes.find(site))
                        .or(() -> byUid.isEmpty() && !site.equals(uid) && site.length() < 500
                                ? nodes.find(PORT.matcher(site).replaceFirst(""))
                                : Optional.empty())
                        .map(Place::at));
    }
}
