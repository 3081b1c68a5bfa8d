package io.conduitflow.cli.check;

import io.conduitflow.cli.command.Command;
import io.conduitflow.cli.command.Invocation;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Checks the plugins of a jar against the contract. Further jars or folders may follow, for what it depends on. */
public final class CheckPluginCommand extends Command {
    public CheckPluginCommand() {
        super(
                "check-plugin",
                "JAR...",
                Text.of("whether a plugin keeps the contract", "la conformité d’une extension"),
                List.of("check-plugin my-shape.jar", "check-plugin my-law.jar its-library.jar --format json"));
    }

    @Override
    public boolean takes(Option option) {
        return option.equals(Options.FORMAT) || option.equals(Options.OUTPUT);
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        List<Path> jars = new ArrayList<>();
        do {
            jars.add(invocation.path(invocation.takeOperand(Text.of("a plugin's jar", "le jar d’une extension"))));
        } while (!invocation.operands().isEmpty());
        List<Finding> findings = Inspection.of(jars);
        FindingsPrinter printer = new FindingsPrinter(findings, invocation.style());
        String format = invocation.format("text");
        invocation.deliver(
                switch (format) {
                    case "text" -> printer.text();
                    case "csv" -> printer.csv();
                    default -> printer.json(format.equals("json"));
                });
        return findings.stream().allMatch(Finding::passed) ? ANSWERED : NO_ANSWER;
    }
}
