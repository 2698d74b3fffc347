package io.wattpath.gateway.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.vertx.http.runtime.security.PersistentLoginManager;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The bearer tokens of a secret, and the browser sessions made from them. A session is Quarkus's sign-in cookie with the
 * token as its key: every gateway can check it, it does not reveal the token, and it ends when the token is withdrawn.
 */
@Singleton
final class Tokens {
    private static final Pattern ENTRY = Pattern.compile("([\\w.@-]{1,64}):(reader|operator):([!-~]{16,})");
    static final String COOKIE = "wattpath_session";
    static final Duration SESSION = Duration.ofHours(12);

    private final Map<String, Caller> callersByToken = new LinkedHashMap<>();

    Tokens() {}

    @Inject
    Tokens(AccessConfig config) {
        config.tokens().ifPresent(text -> add("WATTPATH_ACCESS_TOKENS", text));
        config.tokensFile().ifPresent(file -> add(file.toString(), read(file)));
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

    /** Compares in constant time. */
    Optional<Caller> bearer(String offered) {
        return find(token -> MessageDigest.isEqual(offered.getBytes(UTF_8), token.getBytes(UTF_8)));
    }

    Optional<Caller> session(RoutingContext context) {
        return find(token -> sessions(token).restore(context) != null);
    }

    /** Sets a session's cookie, unless the token is not valid. */
    boolean signIn(String token, RoutingContext context, boolean overTls) {
        Optional<Caller> caller = bearer(token);
        caller.ifPresent(known -> sessions(token).save(known.name(), context, COOKIE, null, overTls));
        return caller.isPresent();
    }

    private static PersistentLoginManager sessions(String token) {
        return new PersistentLoginManager(
                token, COOKIE, SESSION.toMillis(), SESSION.toMillis(), true, "LAX", "/", SESSION.toSeconds(), null);
    }

    private Optional<Caller> find(Predicate<String> isProven) {
        return callersByToken.entrySet().stream()
                .filter(entry -> isProven.test(entry.getKey()))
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
