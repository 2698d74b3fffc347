package io.wattpath.formats.input;

import io.wattpath.formats.NamedBytes;
import io.wattpath.planner.network.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file into text: by its byte-order mark, else UTF-16 by its zero bytes, else UTF-8, else as told or, if that is plausible, as Windows-1252. */
public final class Decoder {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    /**
     * What no Western text holds: a symbol inside a word, a capital with an accent after a small letter, a word of
     * nothing but accented letters, or a run of them. Other code pages look so when they are read as Windows-1252.
     */
    private static final Pattern GARBLED = Pattern.compile(
            "[\\x{FFFD}¤¦¨¬¯¸ƒˆ˜‰‡]|[^\\x00-\\x7F\\p{Z}]{4}|\\p{Ll}[\\p{Lu}&&[^A-Z]]|(?<!\\p{L})[\\p{L}&&[^a-zA-Z]]{2,}+(?!\\p{L})"
                    + "|\\p{L}[^\\x00-\\x7F\\p{L}\\p{Z}’‘´–—·\\xAD]\\p{L}|[£¥³¹±¼½¾¶÷]\\p{L}{2}|\\p{L}{2}[£¥¹¼½¾¶±]|[a-z]Ÿ");

    /**
     * Western letters where no Western language puts them. They stand for the letters of Polish, Czech, Hungarian,
     * Romanian, Croatian, Lithuanian or Turkish: Gdańsk reads as Gdañsk, and Eskişehir as Eskiþehir.
     */
    private static final Pattern MISPLACED = Pattern.compile(
            "(?<=\\p{L})ñ(?![aeiouáéíóú])|eò(?!\\p{L})|[PTBKDptbkd]ø[eií]|ø[íáì]|yõ|\\p{L}õ(?!\\p{L})|\\p{Ll}þ(?!ing|orp|ór)|[ÐÝÈ]\\p{Ll}{2}"
                    + "|\\p{Ll}[ºª]\\p{Ll}|\\p{Ll}{4}º|[aáí]è|[ìù]\\p{L}|zê|ê[bgkw]|œ(?![uil])|Œ[a-tv-z]|iæ(?!\\p{L})|ã(?![eios])\\p{L}|ý[nrlkc](?![ai]\\b)");

    private static final char REPLACEMENT = 0xFFFD;
    private static final int SAMPLE_BYTES = 400;

    private Decoder() {}

    public static String text(NamedBytes file, Findings findings) {
        return text(file, FileLimits.BYTES, findings);
    }

    public static String text(NamedBytes file, int limitBytes, Findings findings) {
        return text(file, limitBytes, Optional.empty(), findings);
    }

    /** Takes {@code encoding} for a file that has no byte-order mark and is not UTF-8. */
    public static String text(NamedBytes file, int limitBytes, Optional<String> encoding, Findings findings) {
        FileLimits.checkSize(file.name(), file.bytes().length, limitBytes);
        String text = decode(file.bytes(), encoding, findings);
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

    private static String decode(byte[] bytes, Optional<String> encoding, Findings findings) {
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
            if (encoding.isPresent()) {
                return whole(new String(bytes, Charset.forName(encoding.get())), "is not " + encoding.get(), findings);
            }
            Matcher declared = Pattern.compile("<\\?xml[^>]*encoding=[\"']((?!UTF|utf)\\w[\\w.-]*)")
                    .matcher(new String(bytes, 0, Math.min(bytes.length, SAMPLE_BYTES), StandardCharsets.ISO_8859_1));
            if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
                return new String(bytes, Charset.forName(declared.group(1)));
            }
            String western = new String(bytes, Charset.forName("windows-1252"));
            if (western.indexOf(0) >= 0) {
                return western;
            }
            String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
            long broken = asUtf8.chars().filter(c -> c == REPLACEMENT).count();
            if (asUtf8.chars().filter(c -> c > 127).count() >= 2 * broken) {
                return whole(asUtf8, "is partly UTF-8 and partly not", findings);
            }
            for (Pattern sign : List.of(GARBLED, MISPLACED)) {
                Matcher found = sign.matcher(western);
                if (found.find()) {
                    throw unreadable(
                            western, found.start(), "is neither UTF-8 nor, by the look of it, Windows-1252", findings);
                }
            }
            findings.warnOfEncoding(
                    "is not UTF-8, so it was read as Windows-1252; if names look wrong, give --encoding");
            return western;
        }
    }

    private static String whole(String text, String fault, Findings findings) {
        if (text.indexOf(REPLACEMENT) >= 0) {
            throw unreadable(text, text.indexOf(REPLACEMENT), fault, findings);
        }
        return text;
    }

    private static InvalidInputException unreadable(String text, int at, String fault, Findings findings) {
        return findings.fatal(
                (int) text.substring(0, at + 1).lines().count(),
                fault + "; name its encoding, as in --encoding windows-1250, windows-1251, Shift_JIS or GBK");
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
