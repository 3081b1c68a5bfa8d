package io.conduitflow.cli.design;

import io.conduitflow.cli.command.Command;
import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Topic;
import io.conduitflow.cli.question.Sections;
import io.conduitflow.cli.question.Walls;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.design.Calibration;
import java.io.IOException;
import java.util.List;
import java.util.Map;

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
        return List.of(
                "calibrate circular readings.csv --by diameter",
                "calibrate rectangular-channel flume.csv --width 30cm --slope 0.2% --law manning");
    }

    @Override
    public boolean takes(Option option) {
        return ReadingsFile.takes(option)
                || (option.topic() == Topic.WALL && !option.equals(Options.MATERIAL))
                || List.of(Options.FOR, Options.FORMAT, Options.OUTPUT, Options.UNITS)
                        .contains(option);
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        Inputs inputs = invocation.inputs();
        if (!inputs.has(Options.SHAPE)) {
            invocation.takeShape();
        }
        Shape shape = Sections.shape(inputs);
        String file = invocation.takeOperand(Text.of("a file of readings", "un fichier de mesures"));
        invocation.requireNoMoreOperands();
        FrictionLaw law = Walls.law(inputs);
        Map<String, Double> others = Walls.parameters(inputs, law, 1);
        String sought = sought(inputs, law, others);
        List<ReadingGroup> groups = ReadingsFile.read(invocation, file);
        inputs.requireAllUsed();
        Fits fits = new Fits(shape);
        for (ReadingGroup group : groups) {
            fits.add(group, Calibration.fit(law, sought, others, group.readings()));
        }
        return fits.print(invocation);
    }

    private static String sought(Inputs inputs, FrictionLaw law, Map<String, Double> others) {
        if (!others.isEmpty() && others.size() >= law.requiredParameters()) {
            throw Inputs.refusal(
                    Options.FOR,
                    Text.of(
                                    "{0} is already fixed by {1}: leave out the value to fit, and name it with {2}",
                                    "{0} est déjà déterminée par {1} : omettez la valeur à ajuster, et nommez-la avec {2}")
                            .with(law.id(), List.copyOf(others.keySet()), Options.FOR));
        }
        if (inputs.has(Options.FOR)) {
            return inputs.word(Options.FOR);
        }
        for (Parameter parameter : law.parameters()) {
            if (!others.containsKey(parameter.name())) {
                return parameter.name();
            }
        }
        throw Inputs.refusal(
                Options.LAW,
                Text.of("{0} has no parameter to fit", "{0} n’a aucun paramètre à ajuster")
                        .with(law.id()));
    }
}
