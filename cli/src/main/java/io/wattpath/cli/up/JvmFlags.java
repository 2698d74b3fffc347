package io.wattpath.cli.up;

import java.util.List;
import java.util.stream.Stream;

/** Flags for the children. Four JVMs start at once, often on two cores, so start-up is bound by CPU time. */
final class JvmFlags {
    /** It only moves records, and can do without the optimising compiler. */
    static final List<String> BROKER = commonAnd("-XX:TieredStopAtLevel=1");

    /** They compute, so they keep that compiler, at thresholds that numeric code soon passes and start-up code does not. */
    static final List<String> SERVICE = commonAnd(
            "-XX:Tier3InvocationThreshold=1000",
            "-XX:Tier3MinInvocationThreshold=500",
            "-XX:Tier3CompileThreshold=6000",
            "-XX:Tier4InvocationThreshold=50000",
            "-XX:Tier4MinInvocationThreshold=6000",
            "-XX:Tier4CompileThreshold=150000");

    private JvmFlags() {}

    private static List<String> commonAnd(String... own) {
        Stream<String> common = Stream.of(
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseSerialGC",
                "-Xms64m",
                "-Xmn32m",
                // Loading classes would otherwise set off one full collection after another.
                "-XX:MetaspaceSize=128m",
                // The children load no code but the installation's own.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-XX:-UsePerfData",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dfile.encoding=UTF-8");
        return Stream.concat(common, Stream.of(own)).toList();
    }
}
