package io.wattpath.formats.json;

import java.util.Locale;

/** How files spell an enum's constants. Internal. */
public final class EnumWords {
    private EnumWords() {}

    /** {@code NO_ROUTE} is written {@code no-route}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
