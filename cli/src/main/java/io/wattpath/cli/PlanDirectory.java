package io.wattpath.cli;

import io.wattpath.cli.io.OutputFile;
import io.wattpath.cli.io.Terminal;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.planner.plan.Plan;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Writes the plans of a replay as {@code 0.json}, {@code 1.json} and so on. */
final class PlanDirectory implements Consumer<Plan> {
    private final Iterator<OutputFile> files;

    /** Refuses at once if any of the files cannot be written, or is one of the {@code inputs}. */
    PlanDirectory(Path directory, int steps, List<Path> inputs, Terminal terminal) {
        files = IntStream.range(0, steps)
                .mapToObj(step -> new OutputFile(file(directory, step), inputs, terminal))
                .toList()
                .iterator();
        if (Files.exists(file(directory, steps))) {
            terminal.warn(
                    file(directory, steps) + " and any after it are not of this replay, and are left as they are");
        }
    }

    @Override
    public void accept(Plan plan) {
        files.next().write(PlanJson.write(plan));
    }

    private static Path file(Path directory, int step) {
        return directory.resolve(step + ".json");
    }
}
