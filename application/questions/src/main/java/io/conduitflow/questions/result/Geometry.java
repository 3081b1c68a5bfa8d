package io.conduitflow.questions.result;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.report.Property;
import io.conduitflow.report.shared.Levels;
import io.conduitflow.solvers.Continuity;
import io.conduitflow.solvers.CriticalDepths;
import java.util.List;
import java.util.OptionalDouble;

/** States on a result what a section and a flow give with no friction law. */
public final class Geometry {
    private Geometry() {}

    public static Result of(Continuity answer) {
        Section section = answer.section();
        Fluid fluid = answer.problem().fluid();
        List<Double> critical =
                section.isFullAt(answer.depth()) ? List.of() : CriticalDepths.of(section, answer.flow(), fluid);
        Result still = stated(Result.of(answer, critical), section, answer.depth());
        return withFlow(still, section, answer.depth(), answer.flow(), fluid);
    }

    public static Result stated(Result bare, Section section, double depth) {
        Wetted wetted = section.at(depth);
        Result result = bare.with(Fields.of(Property.DEPTH), depth)
                .with(Fields.PRESSURISED, section.isFullAt(depth))
                .with(Fields.of(Property.AREA), wetted.area())
                .with(Fields.of(Property.WETTED_PERIMETER), wetted.perimeter())
                .with(Fields.of(Property.SURFACE_WIDTH), wetted.surfaceWidth())
                .with(Fields.of(Property.HYDRAULIC_RADIUS), wetted.hydraulicRadius())
                .with(Fields.of(Property.HYDRAULIC_DIAMETER), wetted.hydraulicDiameter());
        OptionalDouble level = Levels.ofWater(section, depth);
        if (level.isPresent()) {
            result = result.with(Fields.of(Property.WATER_LEVEL), level.getAsDouble());
        }
        return section.height().isPresent()
                ? result.with(Fields.of(Property.FILL), depth / section.greatestDepth())
                : result;
    }

    public static Result withFlow(Result still, Section section, double depth, double flow, Fluid fluid) {
        Wetted wetted = section.at(depth);
        double velocity = flow / wetted.area();
        Result result = still.with(Fields.of(Property.FLOW), flow).with(Fields.of(Property.VELOCITY), velocity);
        return section.isFullAt(depth)
                ? result
                : result.with(
                        Fields.of(Property.FROUDE),
                        velocity * Math.sqrt(wetted.surfaceWidth() / (fluid.gravity() * wetted.area())));
    }
}
