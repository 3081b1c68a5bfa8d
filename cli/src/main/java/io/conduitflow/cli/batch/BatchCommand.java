package io.conduitflow.cli.batch;

import io.conduitflow.cli.command.Command;
import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.input.Option;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import java.io.IOException;
import java.util.List;

/** Answers a question for each row of a table. */
public final class BatchCommand implements Command {
    @Override
    public String name() {
        return "batch";
    }

    @Override
    public String operands() {
        return "COMMAND FILE";
    }

    @Override
    public Text summary() {
        return Text.of("one answer for each row of a table", "une réponse pour chaque ligne d’un tableau");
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
        throw new InvalidInputException("usage", Text.of("batch is not available", "batch n’est pas disponible"));
    }
}
