package io.wattpath.cli;

import io.wattpath.cli.io.Terminal;
import io.wattpath.cli.text.Figures;
import io.wattpath.cli.text.Table;
import io.wattpath.planner.network.Parameter;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** {@code wattpath parameters}. */
@Command(
        description = {
            "List what --set can set, with the defaults.",
            "The same names go in a scenario's \"parameters\". NAME=default undoes a scenario's or a profile's value."
        },
        footer = "  wattpath parameters")
final class ParametersCommand implements Callable<Integer> {
    private final Terminal terminal;

    ParametersCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Table table = new Table("lrl").row("Name", "Default", "Meaning");
        for (Parameter parameter : Parameter.values()) {
            table.row(parameter.key(), show(parameter.defaultValue()), parameter.meaning());
        }
        terminal.print(table.lines());
        return ExitStatus.DONE;
    }

    /** A parameter's value; a number keeps every digit, so that it can be given back to {@code --set}. */
    static String show(@Nullable Object value) {
        if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof List<?> modes) {
            return Figures.count(modes.size(), "mode");
        }
        return value == null ? "none" : value.toString();
    }
}
