package io.wattpath.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The bearer tokens of a secret, and the browser sessions made from them. A session is its expiry, signed with the
 * token: every gateway can check it, it does not reveal the token, and it ends when the token is withdrawn.
 */
final class Tokens {
    private static final Pattern ENTRY = Pattern.compile("([\\w.@-]{1,64}):(reader|operator):([!-~]{16,})");
    private static final Pattern SESSION = Pattern.compile("(\\d{1,12})\\.[\\w-]+");
    private static final String HMAC = "HmacSHA256";

    private final Map<String, Caller> callersByToken = new LinkedHashMap<>();

    static Tokens of(AccessConfig config) {
        Tokens tokens = new Tokens();
        config.tokens().ifPresent(text -> tokens.add("WATTPATH_ACCESS_TOKENS", text));
        config.tokensFile().ifPresent(file -> tokens.add(file.toString(), read(file)));
        return tokens;
    }

    /** Errors quote nothing of the text, since any part of a malformed entry may be the secret. */
    void add(String source, String text) {
        List<String> entries = text.lines()
                .filter(line -> !line.strip().startsWith("#"))
                .flatMap(line -> Stream.of(line.split(",", -1)))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty())
                .toList();
        if (entries.isEmpty()) {
            throw new ConfigurationException(source + " holds no token");
        }
        for (int i = 0; i < entries.size(); i++) {
            String place = "Entry " + (i + 1) + " of " + source;
            Matcher entry = ENTRY.matcher(entries.get(i));
            if (!entry.matches()) {
                throw new ConfigurationException(place
                        + " must be NAME:reader:TOKEN or NAME:operator:TOKEN, with a token of at least 16 characters");
            }
            Caller.Role role = Caller.Role.valueOf(entry.group(2).toUpperCase(Locale.ROOT));
            if (callersByToken.put(entry.group(3), new Caller(entry.group(1), role, Caller.Authentication.TOKEN))
                    != null) {
                throw new ConfigurationException(place + " repeats an earlier token");
            }
        }
    }

    boolean isEmpty() {
        return callersByToken.isEmpty();
    }

    Optional<Caller> bearer(String offered) {
        return find(offered, token -> token);
    }

    Optional<Caller> session(String offered, Instant now) {
        Matcher session = SESSION.matcher(offered);
        if (!session.matches()) {
            return Optional.empty();
        }
        Instant expiry = Instant.ofEpochSecond(Long.parseLong(session.group(1)));
        return now.isBefore(expiry) ? find(offered, token -> newSession(token, expiry)) : Optional.empty();
    }

    static String newSession(String token, Instant expiry) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(token.getBytes(UTF_8), HMAC));
            byte[] signature = mac.doFinal(("wattpath session " + expiry.getEpochSecond()).getBytes(UTF_8));
            return expiry.getEpochSecond() + "."
                    + Base64.getUrlEncoder().withoutPadding().encodeToString(signature);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Compares in constant time. */
    private Optional<Caller> find(String offered, UnaryOperator<String> proofOfToken) {
        return callersByToken.entrySet().stream()
                .filter(entry -> MessageDigest.isEqual(
                        offered.getBytes(UTF_8),
                        proofOfToken.apply(entry.getKey()).getBytes(UTF_8)))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new ConfigurationException(
                    "Cannot read WATTPATH_ACCESS_TOKENS_FILE (" + e.getClass().getSimpleName() + ")");
        }
    }
}
