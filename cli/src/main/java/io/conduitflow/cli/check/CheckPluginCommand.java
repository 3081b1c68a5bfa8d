package io.conduitflow.cli.check;

import io.conduitflow.cli.command.Command;
import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.input.Option;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import java.io.IOException;
import java.util.List;

/** Checks a plugin against the contract. */
public final class CheckPluginCommand implements Command {
    @Override
    public String name() {
        return "check-plugin";
    }

    @Override
    public String operands() {
        return "JAR";
    }

    @Override
    public Text summary() {
        return Text.of("whether a plugin keeps the contract", "le respect du contrat par une extension");
    }

    @Override
    public List<String> examples() {
        return List.of();
    }

    @Override
    public boolean takes(Option option) {
        return true;
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        throw new InvalidInputException(
                "usage", Text.of("check-plugin is not available", "check-plugin n’est pas disponible"));
    }
}
