package io.wattpath.formats.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses GML, the Graph Modelling Language, into {@link Element}s: a key with its text, or with a block of keys. */
public final class GmlTree {
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|amp|quot|apos|lt|gt);");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "apos", "'", "lt", "<", "gt", ">");

    private final String text;
    private final Findings findings;
    private int at;
    private int line = 1;
    private int values;

    private GmlTree(String text, Findings findings) {
        this.text = text;
        this.findings = findings;
    }

    public static Element parse(String text, Findings findings) {
        return new GmlTree(text, findings).block("", 1, 0);
    }

    private Element block(String name, int startLine, int depth) {
        List<Element> children = new ArrayList<>();
        while (skipSpace() && text.charAt(at) != ']') {
            FileLimits.checkTree(findings, line, depth, ++values, FileLimits.VALUES);
            children.add(entry(depth));
        }
        if ((at < text.length()) != (depth > 0)) {
            throw depth > 0
                    ? findings.fatal(startLine, "broken GML: \"" + name + " [\" is never closed")
                    : findings.fatal(line, "broken GML: a ] closes nothing");
        }
        at++;
        return new Element(name, startLine, Map.of(), children, "");
    }

    private Element entry(int depth) {
        int keyLine = line;
        String key = word();
        if (key.isEmpty() || !Character.isJavaIdentifierStart(key.charAt(0))) {
            throw findings.fatal(
                    line, "broken GML: expected a key, got " + (key.isEmpty() ? text.substring(at, at + 1) : key));
        }
        if (!skipSpace() || text.charAt(at) == ']') {
            throw findings.fatal(keyLine, "broken GML: \"" + key + "\" has no value");
        }
        if (text.charAt(at) == '[') {
            at++;
            return block(key, keyLine, depth + 1);
        }
        return Element.leaf(key, keyLine, text.charAt(at) == '"' ? quoted() : word());
    }

    private String word() {
        int start = at;
        while (at < text.length() && !isSpace(text.charAt(at)) && "[]\"".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at);
    }

    private String quoted() {
        int end = text.indexOf('"', at + 1);
        if (end < 0) {
            throw findings.fatal(line, "broken GML: a quote is never closed");
        }
        String content = text.substring(at + 1, end);
        line += (int) content.chars().filter(c -> c == '\n').count();
        at = end + 1;
        return ENTITY.matcher(content)
                .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))))
                .strip();
    }

    private static String character(String entity) {
        String named = NAMED.get(entity);
        if (named != null) {
            return named;
        }
        return Character.toString(
                entity.startsWith("#x")
                        ? Integer.parseInt(entity.substring(2), 16)
                        : Integer.parseInt(entity.substring(1)));
    }

    /** Skips spaces and comments, and says whether anything is left. */
    private boolean skipSpace() {
        boolean inComment = false;
        for (; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\n' || c == '\r') {
                line += text.startsWith("\r\n", at) ? 0 : 1;
                inComment = false;
            } else if (c == '#') {
                inComment = true;
            } else if (!inComment && !isSpace(c)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
