package io.wattpath.formats;

import io.wattpath.formats.input.FileLimits;
import io.wattpath.planner.network.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A file in memory. A reader uses the name only in messages, to name a network that has no name of its own, and for a unit that nothing else gives. */
@SuppressWarnings("ArrayRecordComponent") // files are large, so they are neither copied nor compared
public record NamedBytes(String name, byte[] bytes) {
    public static NamedBytes of(String name, String text) {
        return new NamedBytes(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Reads a file or a pipe, or says why it cannot. One beyond every reader's limit is not loaded. */
    public static NamedBytes read(Path path) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw new InvalidInputException(name, "is a directory, not a file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            FileLimits.checkSize(name, Files.size(path), FileLimits.PLAN_BYTES);
            byte[] bytes = in.readNBytes(FileLimits.PLAN_BYTES + 1);
            FileLimits.checkSize(name, bytes.length, FileLimits.PLAN_BYTES);
            return new NamedBytes(name, bytes);
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(name, "no such file");
        } catch (AccessDeniedException e) {
            throw new InvalidInputException(name, "permission denied");
        } catch (IOException e) {
            throw new InvalidInputException(name, "cannot be read: " + e.getMessage());
        }
    }

    /** The content as UTF-8, which is what Wattpath writes. */
    public String text() {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
