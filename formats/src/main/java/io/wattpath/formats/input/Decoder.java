package io.wattpath.formats.input;

import io.wattpath.formats.NamedBytes;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file into text: by its byte-order mark, else UTF-16 by its zero bytes, else UTF-8, else Windows-1252. */
public final class Decoder {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;
    private static final char REPLACEMENT = 0xFFFD;
    private static final int SAMPLE_BYTES = 400;

    private Decoder() {}

    public static String text(NamedBytes file, Findings findings) {
        return text(file, FileLimits.BYTES, findings);
    }

    public static String text(NamedBytes file, int limitBytes, Findings findings) {
        FileLimits.checkSize(file.name(), file.bytes().length, limitBytes);
        String text = decode(file.bytes(), findings);
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        while (end > start && (text.charAt(end - 1) == DOS_END_OF_FILE || text.charAt(end - 1) == 0)) {
            end--;
        }
        text = text.substring(start, end);
        if (text.isBlank()) {
            throw findings.fatal(0, "is empty");
        }
        if (text.indexOf(0) >= 0) {
            throw findings.fatal(0, "is neither text nor an Excel workbook; if it is compressed, unpack it first");
        }
        return text;
    }

    /** Whether the bytes begin with these unsigned values. */
    public static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != start[i]) {
                return false;
            }
        }
        return true;
    }

    private static String decode(byte[] bytes, Findings findings) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            Matcher declared = Pattern.compile("<\\?xml[^>]*encoding=[\"']((?!UTF|utf)\\w[\\w.-]*)")
                    .matcher(new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), StandardCharsets.ISO_8859_1));
            if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
                return new String(bytes, Charset.forName(declared.group(1)));
            }
            String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
            long broken = asUtf8.chars().filter(c -> c == REPLACEMENT).count();
            if (asUtf8.chars().filter(c -> c > 127).count() >= 2 * broken) {
                findings.warnOfEncoding("has bytes that are not UTF-8, first on line "
                        + asUtf8.substring(0, asUtf8.indexOf(REPLACEMENT) + 1)
                                .lines()
                                .count());
                return asUtf8;
            }
            findings.warnOfEncoding(
                    "is not UTF-8, so it was read as Windows-1252; if names look wrong, save it as UTF-8");
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    private static boolean mostlyZero(byte[] bytes, int offset) {
        int pairs = Math.min(bytes.length, SAMPLE_BYTES) / 2;
        int zeros = 0;
        for (int pair = 0; pair < pairs; pair++) {
            zeros += bytes[2 * pair + offset] == 0 && bytes[2 * pair + 1 - offset] != 0 ? 1 : 0;
        }
        return 2 * zeros > pairs;
    }
}
