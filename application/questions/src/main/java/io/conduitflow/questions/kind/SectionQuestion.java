package io.conduitflow.questions.kind;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.picture.SectionPicture;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.profile.EnergyFields;
import io.conduitflow.questions.read.FillingReader;
import io.conduitflow.questions.read.FlowReader;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Geometry;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.stage.Stages;
import io.conduitflow.report.Note;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.CriticalDepths;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.List;

/** Gives the wetted geometry, and what a flow adds to it without any friction law. */
final class SectionQuestion extends Question {

    SectionQuestion() {
        super(
                "section",
                Text.of("geometry, critical depth", "géométrie, profondeur critique"),
                Text.of(
                        "the wetted geometry, and the critical depth of a flow",
                        "la section mouillée, et la profondeur critique pour un débit donné"),
                join(
                        SectionReader.OPTIONS,
                        FillingReader.OPTIONS,
                        Stages.USUAL,
                        FlowReader.OPTIONS,
                        List.of(Options.BARRELS, Options.GRAVITY)),
                "section ovoid --width 1.2m --fill 60% --flow 800L/s");
    }

    @Override
    protected List<Stage> stages() {
        return Stages.ALL;
    }

    @Override
    protected List<Field> fields(Scope scope) {
        return join(
                SectionReader.fields(scope),
                List.of(Fields.PRESSURISED),
                Fields.of(
                        Property.DEPTH,
                        Property.WATER_LEVEL,
                        Property.FILL,
                        Property.AREA,
                        Property.WETTED_PERIMETER,
                        Property.SURFACE_WIDTH,
                        Property.HYDRAULIC_RADIUS,
                        Property.HYDRAULIC_DIAMETER),
                scope.asks(this, FlowReader.OPTIONS)
                        ? join(
                                Fields.of(Property.FLOW, Property.VELOCITY, Property.FROUDE, Property.CRITICAL_DEPTH),
                                EnergyFields.ALL)
                        : List.of());
    }

    @Override
    protected Calculation plan(Planner planner) {
        SectionReader reader = SectionReader.whole(planner);
        FlowReader flowing =
                Scope.of(planner.given()).asks(this, FlowReader.OPTIONS) ? FlowReader.of(planner, this) : null;
        FluidReader gravity = flowing == null ? null : FluidReader.gravityOnly(planner);
        SectionLevel level = SectionLevel.of(planner, flowing);
        boolean isRow = planner.given().isRow();
        return (numbers, remarks) -> {
            Shape shape = reader.shape(numbers);
            Arguments given = shape.check(reader.dimensions(numbers, remarks));
            Section section = shape.section(given);
            Fluid fluid = gravity == null ? FluidReader.WATER : gravity.in(numbers, remarks);
            // A schedule's velocity of zero, or a remark in its place, leaves the geometry to be given.
            boolean isStill =
                    isRow && flowing != null && flowing.flow() == null && !(numbers.get(Options.VELOCITY) > 0);
            Filling filling = level.in(shape, given, section, fluid, numbers, remarks);
            if (filling == null) {
                return Draft.none(
                        Limit.of(
                                SolverCodes.NO_CRITICAL_DEPTH,
                                Text.of(
                                        "this flow is supercritical at every depth of the section, so it has no critical depth",
                                        "cet écoulement est torrentiel à toute profondeur de la section : il n’a pas de profondeur critique")));
            }
            double flow = flowing == null || isStill ? 0 : flowing.through(section, filling, numbers);
            Draft draft = describe(shape, given, section, filling, flow, fluid, remarks);
            Input velocity = flowing == null || flow == 0 ? null : flowing.velocity();
            return velocity == null
                    ? draft
                    : Draft.of(
                            draft.results(),
                            () -> Note.ofSectionAtVelocity(shape, given.asMap(), filling, velocity.in(numbers), fluid));
        };
    }

    /** Describes a section at a filling, with what a flow adds unless it is zero. */
    private static Draft describe(
            Shape shape, Arguments given, Section section, Filling filling, double flow, Fluid fluid, Remarks remarks) {
        List<Double> critical = flow == 0 ? List.of() : CriticalDepths.of(section, flow, fluid);
        double depth = filling.depthIn(section);
        remarks.warn(section.warnings(depth));
        Result result = Geometry.stated(Result.of(shape, shape.allDimensions(given), critical), section, depth);
        if (flow == 0) {
            return Draft.of(List.of(result), () -> Note.ofSection(shape, given.asMap(), filling));
        }
        if (critical.isEmpty()) {
            Text message = Text.of(
                    "a flow of {0} is supercritical at every depth of this section, so it has no critical depth",
                    "un débit de {0} est torrentiel à toute profondeur de cette section : il n’a pas de profondeur critique");
            remarks.warn(SolverCodes.NO_CRITICAL_DEPTH, message.with(Quantity.FLOW.of(flow)));
        }
        return Draft.of(
                List.of(EnergyFields.stated(
                        Geometry.withFlow(result, section, depth, flow, fluid), section, depth, flow, fluid)),
                () -> Note.ofSection(shape, given.asMap(), filling, flow, fluid));
    }

    @Override
    public List<Field> answering(Result result) {
        return Fields.of(Property.AREA, Property.WETTED_PERIMETER, Property.HYDRAULIC_RADIUS, Property.CRITICAL_DEPTH);
    }

    @Override
    public Field uncertain(Result result, List<Field> fields) {
        return Fields.of(result.criticalDepths().isEmpty() ? Property.AREA : Property.CRITICAL_DEPTH);
    }

    @Override
    public boolean mayFind(Option option, Scope scope) {
        return FillingReader.OPTIONS.contains(option) && scope.asks(this, FlowReader.OPTIONS);
    }

    @Override
    public List<Picture> pictures() {
        return List.of(new SectionPicture());
    }
}
