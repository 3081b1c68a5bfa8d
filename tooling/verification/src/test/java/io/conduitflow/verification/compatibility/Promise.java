package io.conduitflow.verification.compatibility;

import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a list of promised names.
 *
 * @param command what provokes the names; empty where nothing that a user can type does
 */
record Promise(String kind, List<String> names, String command) {
    static final Path FOLDER = Checkout.ROOT.resolve("tooling/verification/src/test/resources/promised");
    static final Path ADDED = FOLDER.resolve("added.txt");

    private static final Pattern LINE = Pattern.compile("([a-z]+) ([^$]+?)(?: \\$ (.+))?");

    static List<Promise> in(Path file) {
        return Folders.read(file)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(Promise::parse)
                .toList();
    }

    static Promise parse(String line) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new AssertionError("Write a promise as KIND NAME, NAME $ COMMAND, not: " + line);
        }
        String command = parts.group(3);
        return new Promise(parts.group(1), List.of(parts.group(2).split(", ", -1)), command == null ? "" : command);
    }

    @Override
    public String toString() {
        return kind + " " + names.get(0) + " $ " + command;
    }
}
