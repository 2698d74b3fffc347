package io.wattpath.cli.remote;

import io.wattpath.formats.NamedBytes;
import io.wattpath.planner.network.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives the {@code Authorization} header, or an empty text for none. No message ever shows a secret. */
@FunctionalInterface
public interface Credentials {
    String header();

    /** A token from {@code file}, or else from the environment {@code variable}. */
    static Credentials bearer(@Nullable Path file, String variable) {
        Supplier<String> secret = secret(file, variable);
        return () -> {
            String token = secret.get().strip();
            if (!token.matches("[!-~]*")) {
                throw new InvalidInputException(
                        file == null ? variable : file.toString(), "the token must be one word of printable ASCII");
            }
            return token.isEmpty() ? "" : "Bearer " + token;
        };
    }

    /** A user, and a password from {@code file} or else from the environment {@code variable}. */
    static Credentials basic(String user, @Nullable Path file, String variable) {
        Supplier<String> secret = secret(file, variable);
        return () -> {
            String pair = user + ":" + secret.get().replaceFirst("\\R+\\z", "");
            return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8));
        };
    }

    /** A file is read for each request, so that a secret can be rotated. A pipe can be read only once. */
    private static Supplier<String> secret(@Nullable Path file, String variable) {
        if (file != null && Files.isRegularFile(file)) {
            return () -> NamedBytes.read(file).text();
        }
        String secret = file == null
                ? Objects.requireNonNullElse(System.getenv(variable), "")
                : NamedBytes.read(file.toString().equals("-") ? Path.of("/dev/stdin") : file)
                        .text();
        return () -> secret;
    }
}
