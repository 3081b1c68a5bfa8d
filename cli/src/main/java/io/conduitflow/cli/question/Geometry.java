package io.conduitflow.cli.question;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Fields;
import io.conduitflow.cli.result.Result;
import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.CriticalDepths;
import java.util.List;

/** Answers {@code section}: the wetted geometry, and what a flow adds to it without any friction law. */
final class Geometry {
    private static final Text CRITICAL = Text.of("at the critical depth", "à la profondeur critique");

    private Geometry() {}

    static Answer answer(Inputs inputs) {
        Shape shape = Sections.shape(inputs);
        Arguments given = shape.check(Sections.dimensions(inputs, shape, 0));
        Section section = shape.section(given);
        Result result = Result.of(shape, shape.allDimensions(given), null);
        if (!inputs.has(Options.FLOW)) {
            double depth = Sections.filling(inputs).depthIn(section);
            describe(result, section, depth);
            return Answer.of(List.of(result)).warn(section.warnings(depth));
        }
        double flow = inputs.number(Options.FLOW);
        Fluid fluid = Fluids.gravityOnly(inputs);
        List<Double> critical = CriticalDepths.of(section, flow, fluid);
        boolean atCritical =
                section.height().isEmpty() && inputs.either(Options.DEPTH, Options.FILL) == null && !critical.isEmpty();
        if (atCritical) {
            inputs.assume(CRITICAL);
        }
        double depth = atCritical ? critical.get(0) : Sections.filling(inputs).depthIn(section);
        Wetted wetted = describe(result, section, depth);
        double velocity = flow / wetted.area();
        result.with(Fields.of(Property.FLOW), flow).with(Fields.of(Property.VELOCITY), velocity);
        if (!isFull(section, depth)) {
            result.with(
                    Fields.of(Property.FROUDE),
                    velocity * Math.sqrt(wetted.surfaceWidth() / (fluid.gravity() * wetted.area())));
        }
        Answer answer = Answer.of(List.of(result.withCriticalDepths(critical))).warn(section.warnings(depth));
        return critical.isEmpty() ? answer.warn(List.of(noCriticalDepth(flow))) : answer;
    }

    private static Wetted describe(Result result, Section section, double depth) {
        Wetted wetted = section.at(depth);
        result.with(Fields.of(Property.DEPTH), depth)
                .with(Fields.PRESSURISED, String.valueOf(isFull(section, depth)))
                .with(Fields.of(Property.AREA), wetted.area())
                .with(Fields.of(Property.WETTED_PERIMETER), wetted.perimeter())
                .with(Fields.of(Property.SURFACE_WIDTH), wetted.surfaceWidth())
                .with(Fields.of(Property.HYDRAULIC_RADIUS), wetted.hydraulicRadius())
                .with(Fields.of(Property.HYDRAULIC_DIAMETER), wetted.hydraulicDiameter());
        if (section.height().isPresent()) {
            result.with(Fields.of(Property.FILL), depth / section.greatestDepth());
        }
        return wetted;
    }

    private static boolean isFull(Section section, double depth) {
        return section.height().isPresent() && depth == section.greatestDepth();
    }

    private static Warning noCriticalDepth(double flow) {
        return new Warning(
                "no-critical-depth",
                Text.of(
                                "a flow of {0} is supercritical at every depth of this section, so it has no critical depth",
                                "un débit de {0} est torrentiel à toute profondeur de cette section : il n’a pas de profondeur critique")
                        .with(Quantity.FLOW.of(flow)));
    }
}
