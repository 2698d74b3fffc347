package io.wattpath.cli;

import io.wattpath.cli.io.Terminal;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The entry point. To add a command, write its class and list it in {@link #commands()}. */
@Command(
        name = "wattpath",
        synopsisSubcommandLabel = "COMMAND",
        description = "Keeps an elastic optical network at the fewest watts that still carry its traffic.",
        commandListHeading = "%nCommands:%n",
        footer = {
            "  wattpath plan cost239 -o plan.json",
            "  wattpath report plan.json -o report.html",
            "  wattpath up",
            "",
            "`wattpath COMMAND --help` describes a command.",
            "",
            "Exit status: 0 done; 2 bad input or usage; 3 a plan was made with traffic blocked, or check found a"
                    + " fault; 1 anything else."
        })
public final class Wattpath {
    private static final int HELP_WIDTH = 100;

    private Wattpath() {}

    public static void main(String[] args) {
        System.exit(run(Terminal.system(), args));
    }

    private static Map<String, Function<Terminal, Callable<Integer>>> commands() {
        Map<String, Function<Terminal, Callable<Integer>>> commands = new LinkedHashMap<>();
        commands.put("plan", PlanCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("audit", AuditCommand::new);
        commands.put("convert", ConvertCommand::new);
        commands.put("explain", ExplainCommand::new);
        commands.put("survive", SurviveCommand::new);
        commands.put("replay", ReplayCommand::new);
        commands.put("feed", FeedCommand::new);
        commands.put("report", ReportCommand::new);
        commands.put("export", ExportCommand::new);
        commands.put("up", UpCommand::new);
        commands.put("study", StudyCommand::new);
        commands.put("exact", ExactCommand::new);
        commands.put("examples", ExamplesCommand::new);
        commands.put("parameters", ParametersCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    /** Runs one command line and returns its exit status. */
    static int run(Terminal terminal, String... args) {
        Errors errors = new Errors(terminal);
        List<String> words = new ArrayList<>(List.of(args));
        if (words.isEmpty() || words.get(0).equals("help")) {
            words.remove("help");
            words.add("--help");
        }
        try {
            return parser(terminal, words.get(0))
                    .setParameterExceptionHandler((error, unusedArgs) -> errors.usage(error))
                    .setExecutionExceptionHandler((error, unusedCommand, unusedResult) -> errors.report(error))
                    .execute(words.toArray(String[]::new));
        } catch (VirtualMachineError | LinkageError | AssertionError e) {
            return errors.report(e);
        }
    }

    /** Reading a command's annotations is slow, so only the one that is asked for is loaded. */
    static CommandLine parser(Terminal terminal, String first) {
        CommandLine root = new CommandLine(new Wattpath());
        String version =
                Objects.requireNonNullElse(Wattpath.class.getPackage().getImplementationVersion(), "(not packaged)");
        describe(root.getCommandSpec())
                .version("Wattpath " + version)
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
        var commands = commands();
        for (var command : commands.entrySet()) {
            if (command.getKey().equals(first) || !commands.containsKey(first)) {
                CommandLine subcommand = new CommandLine(command.getValue().apply(terminal));
                describe(subcommand.getCommandSpec());
                root.addSubcommand(command.getKey(), subcommand);
            }
        }
        return Words.register(root)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8));
    }

    /** Gives every command's help the same shape; a command's footer holds its examples. */
    private static CommandSpec describe(CommandSpec command) {
        command.usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n")
                .footerHeading("%nExamples:%n");
        return command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    }
}
