package io.wattpath.formats.json;

import io.wattpath.formats.input.Value;

/** The version that scenario and plan files carry. Internal. */
public final class FormatVersion {
    static final String FIELD = "formatVersion";
    static final int CURRENT = 1;

    private FormatVersion() {}

    /** Stops at once unless the document is an object of a version that is known, or of none. */
    public static void check(Value root) {
        if (!root.isObject()) {
            throw root.findings().fatal(root.line(), "must be an object, in { }");
        }
        Value version = root.get(FIELD);
        if (version.isPresent() && version.whole() != CURRENT) {
            version.error(
                    version.whole() > CURRENT
                            ? "is " + version.text() + ", but this Wattpath reads only " + CURRENT
                                    + "; use a newer Wattpath"
                            : "must be " + CURRENT + ", got " + version.text());
            root.findings().throwIfAny();
        }
    }
}
