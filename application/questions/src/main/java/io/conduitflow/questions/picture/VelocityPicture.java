package io.conduitflow.questions.picture;

import io.conduitflow.core.Parameters;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Drawing;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.report.Style;
import java.util.Objects;

/** Plots the velocity over the depth of a wide channel. */
public final class VelocityPicture extends Picture {

    public VelocityPicture() {
        super("velocity", "");
    }

    @Override
    public String svg(Drawing drawing, Style style) {
        Planner planner = drawing.planner();
        Numbers numbers = drawing.numbers();
        Option roughness = Objects.requireNonNull(drawing.request().vocabulary().find(Parameters.ROUGHNESS.name()));
        WideChannel channel = new WideChannel(
                planner.number(Options.DEPTH).in(numbers),
                planner.number(Options.GRADIENT).in(numbers),
                planner.number(roughness, Parameters.ROUGHNESS).in(numbers),
                FluidReader.of(planner).in(numbers, drawing.remarks()));
        planner.requireAllUsed();
        drawing.remarks().assume(planner.remarks().assumptions());
        return channel.plot(drawing.remarks()).orThrow().svg(style);
    }
}
