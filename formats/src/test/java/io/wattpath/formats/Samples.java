package io.wattpath.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The small files under {@code samples/}, and short ways to read them. */
final class Samples {
    static final ImportOptions OPTIONS = ImportOptions.defaults();

    private Samples() {}

    static NamedBytes file(String name) {
        try (InputStream in = Samples.class.getResourceAsStream("/samples/" + name)) {
            return new NamedBytes(name, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A sample with one piece of its text replaced. */
    static NamedBytes edited(String name, String target, String replacement) {
        String text = file(name).text();
        assertThat(text).contains(target);
        return NamedBytes.of(name, text.replace(target, replacement));
    }

    static Scenario network(NamedBytes file) {
        return NetworkReader.read(file, OPTIONS).value();
    }

    static String warnings(NamedBytes file) {
        return String.join("\n", NetworkReader.read(file, OPTIONS).warnings());
    }

    static List<String> faults(NamedBytes file) {
        return faults(() -> network(file));
    }

    static List<String> faults(ThrowingCallable reading) {
        InvalidInputException error = catchThrowableOfType(InvalidInputException.class, reading);
        assertThat(error).as("the refusal").isNotNull();
        return error.problems().stream().map(Object::toString).toList();
    }
}
