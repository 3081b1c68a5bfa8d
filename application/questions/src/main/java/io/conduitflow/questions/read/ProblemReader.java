package io.conduitflow.questions.read;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.report.Note;
import org.jspecify.annotations.Nullable;

/** States a request as the library's {@link Problem}. */
public final class ProblemReader {
    private final Unknown unknown;
    private final FluidReader fluid;
    private final boolean scales;
    private final SectionReader section;
    private final @Nullable FillingReader filling;
    private final boolean critical;
    private final FlowReader flow;
    private final @Nullable FrictionReader friction;
    private final @Nullable String sought;
    private final @Nullable HeadReader head;

    public ProblemReader(Planner planner, Question question, Unknown unknown) {
        this.unknown = unknown;
        EndsReader driving = unknown != Unknown.GRADIENT && question.takes(Options.UPSTREAM_PRESSURE)
                ? EndsReader.driving(planner)
                : null;
        Shape shape = SectionReader.shape(planner);
        boolean byContinuity = FlowReader.isByContinuity(planner.given(), question);
        boolean hasWall = !byContinuity || callsForWall(planner.given());
        fluid = hasWall ? FluidReader.of(planner) : fluidIfGiven(planner);
        scales = unknown == Unknown.SIZE && keepsProportions(planner, shape);
        boolean findsDimension = unknown == Unknown.SIZE && !scales;
        String dimension = findsDimension ? sought(planner, shape) : null;
        section = new SectionReader(planner, shape, findsDimension);
        flow = FlowReader.of(planner, question);
        critical = unknown != Unknown.DEPTH && flow.claimsCriticalDepth(planner);
        filling = unknown == Unknown.DEPTH || critical ? null : filling(planner, scales);
        if (unknown == Unknown.ROUGHNESS) {
            friction = wallToFind(planner);
            sought = sought(planner, friction.law());
        } else {
            friction = hasWall ? FrictionReader.whole(planner) : null;
            sought = dimension;
        }
        head = unknown == Unknown.GRADIENT || byContinuity ? null : new HeadReader(planner, driving);
    }

    /** A table's lengths may be there for another purpose, but a typed one asks for a head loss. */
    private static boolean callsForWall(Signature given) {
        for (Option parameter : given.vocabulary().optionsOf(Option.Owner.LAW)) {
            if (given.has(parameter)) {
                return true;
            }
        }
        return given.has(Options.LAW)
                || given.has(Options.METHOD)
                || (!given.isRow() && (given.has(Options.LENGTH) || given.has(Options.MINOR_LOSS)));
    }

    /** With no wall, a fluid only says which velocities are plausible, so none is assumed. */
    private static FluidReader fluidIfGiven(Planner planner) {
        return FluidReader.OPTIONS.stream().anyMatch(option -> planner.has(option) && !option.equals(Options.GRAVITY))
                ? FluidReader.of(planner)
                : FluidReader.gravityOnly(planner);
    }

    private static FillingReader filling(Planner planner, boolean scales) {
        FillingReader filling = FillingReader.of(planner);
        if (scales && filling.survey() != null) {
            throw planner.given()
                    .refusal(
                            Text.of(
                                    "{0} cannot hold while the survey is scaled: give {1}",
                                    "{0} ne peut être tenue quand le relevé change d’échelle : donnez {1}"),
                            Options.WATER_LEVEL,
                            Options.DEPTH);
        }
        if (scales && filling.isByDepth()) {
            planner.remarks()
                    .assume(Text.of(
                            "the given depth is scaled with the section",
                            "la profondeur donnée suit l’échelle de la section"));
        }
        return filling;
    }

    /** Tells whether the problem has a friction law, which one {@linkplain Problem#isByContinuity by continuity} may lack. */
    public boolean hasWall() {
        return friction != null;
    }

    /** A surveyed outline has no dimension to find, so it can only be scaled. */
    private static boolean keepsProportions(Planner planner, Shape shape) {
        if (Options.KEEP_PROPORTIONS.equals(planner.given().either(Options.FOR, Options.KEEP_PROPORTIONS))) {
            return planner.flag(Options.KEEP_PROPORTIONS);
        }
        if (shape.dimensions().isEmpty() && !planner.given().isExplicit(Options.FOR)) {
            planner.remarks().assume(Text.of("proportions kept", "proportions conservées"));
            return true;
        }
        return false;
    }

    private static @Nullable String sought(Planner planner, Plugin owner) {
        return planner.has(Options.FOR) ? planner.sought(planner.vocabulary().optionsOf(owner)) : null;
    }

    private static FrictionReader wallToFind(Planner planner) {
        FrictionReader wall = FrictionReader.allButOne(planner);
        if (wall.law().requiredParameters() == 1 && !wall.given().isEmpty()) {
            throw planner.given()
                    .refusal(
                            Text.of(
                                    "{0} is what this command finds: leave it out",
                                    "{0} est ce que cette commande cherche : retirez-le"),
                            wall.given().get(0));
        }
        return wall;
    }

    public FluidReader fluid() {
        return fluid;
    }

    /** Adds to a note the head and the length that gave the gradient, for a question that has no stage to do so. */
    public Note describeHead(Note note, Numbers numbers, Fluid carried) {
        return head == null ? note : head.describeAlong(note, numbers, carried);
    }

    /** Returns the problem, whose gradient is the whole head over the length. */
    public Problem in(Numbers numbers, Remarks remarks) {
        Fluid carried = fluid.in(numbers, remarks);
        Problem.Builder builder = Problem.find(unknown, section.shape(numbers))
                .fluid(carried)
                .dimensions(section.dimensions(numbers, remarks));
        if (scales) {
            builder.keepProportions();
        }
        if (sought != null) {
            builder.solveFor(sought);
        }
        if (filling != null) {
            builder.filling(filling.in(numbers));
        }
        if (critical) {
            builder.atCriticalDepth();
        }
        flow.state(builder, numbers);
        if (friction != null && unknown == Unknown.ROUGHNESS) {
            builder.law(friction.law(), friction.parameters(numbers));
        } else if (friction != null) {
            builder.friction(friction.in(numbers));
        }
        return (head == null ? builder : builder.gradient(head.gradient(numbers, carried))).build();
    }
}
