package io.wattpath.cli;

import io.wattpath.cli.io.Terminal;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code wattpath completion}. */
@Command(
        description = "Print a script with which bash and zsh complete commands, options and their choices.",
        footer = {
            "  wattpath completion > ~/.local/share/bash-completion/completions/wattpath",
            "  source <(wattpath completion)"
        })
final class CompletionCommand implements Callable<Integer> {
    /** The script lists choices by the names of their Java constants. */
    private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=\\()[A-Z_\" ]+(?=\\))");

    private final Terminal terminal;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        String script = AutoComplete.bash("wattpath", Wattpath.parser(terminal, ""));
        terminal.print(CHOICES.matcher(script)
                .replaceAll(choices -> Matcher.quoteReplacement(
                        choices.group().toLowerCase(Locale.ROOT).replace('_', '-')))
                .lines()
                .toList());
        return ExitStatus.DONE;
    }
}
