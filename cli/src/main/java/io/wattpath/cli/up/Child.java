package io.wattpath.cli.up;

import java.util.List;

/**
 * A JVM to keep running.
 *
 * @param name for messages and its log file
 * @param arguments what follows {@code java}
 */
record Child(String name, List<String> arguments) {}
