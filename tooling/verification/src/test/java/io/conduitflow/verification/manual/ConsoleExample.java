package io.conduitflow.verification.manual;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Shell;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Types the commands of a console block into one shell, and compares what each prints. */
final class ConsoleExample {
    private static final String PROMPT = "$ ";
    private static final String MARK = "@@status@@";
    private static final Pattern RESULT = Pattern.compile("(?s)(.*?)" + MARK + "(\\d+)\n");

    // Maven runs offline on what the examples' builds gathered, whichever repository that came from.
    private static final String PRELUDE = """
            exec 2>&1
            PATH=$PWD:$PATH
            repository=$1
            mvn() {
              MAVEN_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' command mvn -B -o -Dmaven.repo.local="$repository" \
                -Daether.enhancedLocalRepository.trackingFilename=untracked "$@"
            }
            """;

    private record Command(String typed, List<String> shown) {}

    private ConsoleExample() {}

    static void check(Block block, Path folder) throws IOException, InterruptedException {
        List<Command> commands = commandsOf(block);
        StringBuilder script = new StringBuilder(PRELUDE);
        for (Command command : commands) {
            // The status is put back so that the next command can be "echo $?".
            script.append(command.typed()).append("\nstatus=$?; echo " + MARK + "$status; (exit $status)\n");
        }
        String printed = new Shell(folder)
                .run(script.toString(), Checkout.examplesRepository())
                .out();
        Matcher result = RESULT.matcher(printed);
        boolean anyFailed = false;
        for (int i = 0; i < commands.size(); i++) {
            Command command = commands.get(i);
            assertTrue(result.find(), () -> "The shell stopped at " + command.typed() + "\n" + printed);
            Elision.assertShows(command.shown(), result.group(1), PROMPT + command.typed());
            boolean failed = !result.group(2).equals("0");
            boolean statusShown =
                    i + 1 < commands.size() && commands.get(i + 1).typed().equals("echo $?");
            assertTrue(
                    !failed || statusShown || block.has("fails"),
                    command.typed() + " exited with " + result.group(2) + "; if it should, mark the block 'fails'");
            anyFailed |= failed;
        }
        assertTrue(anyFailed || !block.has("fails"), "The block is marked 'fails', but every command succeeded");
    }

    private static List<Command> commandsOf(Block block) {
        assertTrue(block.text().startsWith(PROMPT), "A console block starts with '$ '");
        List<Command> commands = new ArrayList<>();
        Iterator<String> lines = block.lines().iterator();
        while (lines.hasNext()) {
            String line = lines.next();
            if (line.startsWith(PROMPT)) {
                String typed = line.substring(PROMPT.length());
                while (typed.endsWith("\\") && lines.hasNext()) {
                    typed += "\n" + lines.next();
                }
                commands.add(new Command(typed, new ArrayList<>()));
            } else {
                commands.get(commands.size() - 1).shown().add(line);
            }
        }
        return commands;
    }
}
