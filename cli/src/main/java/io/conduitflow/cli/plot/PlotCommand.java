package io.conduitflow.cli.plot;

import io.conduitflow.cli.command.Command;
import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.input.Option;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import java.io.IOException;
import java.util.List;

/** Draws sections and charts. */
public final class PlotCommand implements Command {
    @Override
    public String name() {
        return "plot";
    }

    @Override
    public String operands() {
        return "moody|section|curves [SHAPE]";
    }

    @Override
    public Text summary() {
        return Text.of("a drawing or a chart, as SVG", "un dessin ou un graphique, en SVG");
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
        throw new InvalidInputException("usage", Text.of("plot is not available", "plot n’est pas disponible"));
    }
}
