package io.conduitflow.cli.design;

import io.conduitflow.cli.command.Command;
import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.input.Option;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import java.io.IOException;
import java.util.List;

/** Fits a law’s parameter to readings. */
public final class CalibrateCommand implements Command {
    @Override
    public String name() {
        return "calibrate";
    }

    @Override
    public String operands() {
        return "SHAPE FILE";
    }

    @Override
    public Text summary() {
        return Text.of("a law’s parameter, fitted to readings", "le paramètre d’une loi, ajusté sur des mesures");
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
                "usage", Text.of("calibrate is not available", "calibrate n’est pas disponible"));
    }
}
