package io.conduitflow.core.method;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One question about uniform flow, stated as data so that any method can answer it and a note can restate it. A
 * problem is checked when it is built, and is immutable.
 *
 * <pre>{@code
 * Problem problem = Problem.find(Unknown.SIZE, shape).friction(wall).flow(0.4).gradient(0.009).build();
 * }</pre>
 *
 * <p>A {@linkplain Builder#velocity velocity} may stand for the flow, and a {@linkplain Builder#atCriticalDepth critical
 * depth} for the filling.
 *
 * <p>Asking a problem for its own unknown, or for what follows only from that, throws {@link IllegalStateException}.
 */
public final class Problem {
    private static final Fluid WATER = Fluid.waterAt(20);

    private final Unknown unknown;
    private final Shape shape;
    private final Map<String, Double> dimensions;
    private final @Nullable Parameter sought;
    private final @Nullable Section section;
    private final Filling filling;
    private final boolean critical;
    private final boolean byContinuity;
    private final OptionalDouble velocity;
    private final @Nullable FrictionLaw law;
    private final Map<String, Double> otherParameters;
    private final @Nullable Friction friction;
    private final Fluid fluid;
    private final double flow;
    private final double gradient;

    private Problem(Builder builder) {
        unknown = builder.unknown;
        shape = builder.shape;
        dimensions = Givens.checked(shape.id(), shape.dimensions(), builder.dimensions);
        velocity = Givens.ifPresent(Parameters.VELOCITY, builder.velocity);
        critical = builder.critical;
        byContinuity = velocity.isPresent() && (unknown == Unknown.FLOW || builder.flow.isPresent());
        requireOneAnswer(builder);
        gradient = Givens.unless(unknown == Unknown.GRADIENT || byContinuity, Parameters.GRADIENT, builder.gradient);
        filling = builder.filling == null ? Filling.full() : builder.filling;
        fluid = builder.fluid;
        law = builder.law;
        otherParameters = law == null ? Map.of() : Givens.checked(law.id(), law.parameters(), builder.otherParameters);
        if (law == null) {
            if (!byContinuity) {
                throw Givens.isMissing("law");
            }
            friction = null;
            sought = soughtDimension(builder, dimensions);
        } else if (unknown == Unknown.ROUGHNESS) {
            if (builder.friction != null) {
                throw Givens.isTheUnknown("roughness");
            }
            friction = null;
            sought = Givens.sought(law.id(), law.parameters(), law.requiredParameters(), otherParameters, builder.name);
        } else {
            friction = builder.friction == null ? law.create(otherParameters) : builder.friction;
            sought = soughtDimension(builder, dimensions);
        }
        section = unknown == Unknown.SIZE && sought != null ? null : shape.create(dimensions);
        flow = flowIn(section, builder);
    }

    /** Returns the flow, or NaN where it follows only from the unknown. Refuses a filling that the section cannot hold. */
    private double flowIn(@Nullable Section known, Builder builder) {
        double given = velocity.isPresent() && !byContinuity
                ? Double.NaN
                : Givens.unless(unknown == Unknown.FLOW, Parameters.FLOW, builder.flow);
        if (known == null || unknown == Unknown.DEPTH || critical) {
            return given;
        }
        double depth = filling.depthIn(known);
        return velocity.isPresent() && unknown != Unknown.SIZE && unknown != Unknown.FLOW
                ? velocity.getAsDouble() * known.at(depth).area()
                : given;
    }

    private void requireOneAnswer(Builder builder) {
        if (byContinuity
                && (builder.gradient.isPresent() || unknown == Unknown.GRADIENT || unknown == Unknown.ROUGHNESS)) {
            throw Givens.isOneTooMany(Parameters.VELOCITY.name());
        }
        if (unknown == Unknown.DEPTH && (builder.filling != null || critical)) {
            throw Givens.isTheUnknown(
                    builder.filling != null && builder.filling.fill().isPresent() ? "fill" : "depth");
        }
        if (builder.keepProportions && unknown != Unknown.SIZE) {
            throw Givens.doesNotApply("keep-proportions");
        }
        if (critical && unknown == Unknown.FLOW && velocity.isEmpty()) {
            throw Givens.isMissing(Parameters.VELOCITY.name());
        }
    }

    private static @Nullable Parameter soughtDimension(Builder builder, Map<String, Double> given) {
        Shape shape = builder.shape;
        if (builder.unknown == Unknown.SIZE && !builder.keepProportions) {
            return Givens.sought(shape.id(), shape.dimensions(), shape.requiredDimensions(), given, builder.name);
        }
        if (builder.name != null) {
            throw Givens.doesNotApply("for");
        }
        return null;
    }

    /** Starts a problem about a shape. It runs full of water at 20 °C unless the builder is told otherwise. */
    public static Builder find(Unknown unknown, Shape shape) {
        return new Builder(unknown, shape);
    }

    /** Returns a builder that holds this problem, to state a neighbouring one. */
    public Builder toBuilder() {
        Builder builder = new Builder(unknown, shape).dimensions(dimensions).fluid(fluid);
        boolean flowIsGiven = unknown != Unknown.FLOW && (velocity.isEmpty() || byContinuity);
        builder.flow = flowIsGiven ? OptionalDouble.of(flow) : OptionalDouble.empty();
        builder.velocity = velocity;
        builder.gradient = Double.isNaN(gradient) ? OptionalDouble.empty() : OptionalDouble.of(gradient);
        builder.filling = unknown == Unknown.DEPTH || critical ? null : filling;
        builder.critical = critical;
        builder.name = sought == null ? null : sought.name();
        builder.keepProportions = keepsProportions();
        if (law == null) {
            return builder;
        }
        return friction == null ? builder.law(law, otherParameters) : builder.friction(friction);
    }

    /** Returns what is asked for. */
    public Unknown unknown() {
        return unknown;
    }

    /** Returns the dimension or the law's parameter that is asked for, if the unknown is one of those. */
    public Optional<Parameter> sought() {
        return Optional.ofNullable(sought);
    }

    /** Tells whether the unknown is the factor that scales the given section, and its depth with it. */
    public boolean keepsProportions() {
        return unknown == Unknown.SIZE && sought == null;
    }

    /** Returns the shape. */
    public Shape shape() {
        return shape;
    }

    /** Returns the given dimensions, by their declared names and in their declared order. */
    public Map<String, Double> dimensions() {
        return dimensions;
    }

    /** Returns the section of the given dimensions; there is none while one of them is sought. */
    public Section section() {
        return known(section, "section");
    }

    /**
     * Returns the section that a sizing only has to scale, so that the answer is the factor: the given section where
     * proportions are kept, or the one whose sought length is 1 m where no other length is given. The problem's
     * filling applies to it. Empty for any other problem.
     */
    public Optional<Section> unitSection() {
        if (unknown != Unknown.SIZE || critical) {
            return Optional.empty();
        }
        if (sought == null) {
            return Optional.of(section());
        }
        boolean similar = sought.quantity() == Quantity.LENGTH
                && sought.accepts(1)
                && filling.fill().isPresent()
                && Givens.fixNoLength(shape.dimensions(), dimensions);
        try {
            return similar ? Optional.of(shape.create(dimensionsAt(1))) : Optional.empty();
        } catch (InvalidInputException notAtOneMetre) {
            // The shape may still exist at other sizes, which a scan finds.
            return Optional.empty();
        }
    }

    /** Returns the dimensions that a value of a sizing's unknown gives: the sought dimension, or the factor. */
    public Map<String, Double> dimensionsAt(double size) {
        if (unknown != Unknown.SIZE) {
            throw new IllegalStateException("this problem does not ask for a size");
        }
        return sought == null
                ? Givens.scaled(shape.dimensions(), dimensions, size)
                : Givens.with(dimensions, sought, size);
    }

    /** Returns how full the section runs. */
    public Filling filling() {
        return known(unknown == Unknown.DEPTH || critical ? null : filling, "depth");
    }

    /** Tells whether the section runs at a critical depth of its flow, in place of a given filling. */
    public boolean isAtCriticalDepth() {
        return critical;
    }

    /** Returns the mean velocity in m/s, if it is given. */
    public OptionalDouble velocity() {
        return velocity;
    }

    /**
     * Tells whether Q = V·A alone gives the unknown: the velocity is given, and the flow is too or is sought. Such a
     * problem has no given gradient, and needs no law.
     */
    public boolean isByContinuity() {
        return byContinuity;
    }

    /**
     * Returns the friction law.
     *
     * @throws InvalidInputException if the problem is {@linkplain #isByContinuity by continuity} and was given none
     */
    public FrictionLaw law() {
        if (law == null) {
            throw Givens.isMissing("law");
        }
        return law;
    }

    /** Returns the law set to the given wall. */
    public Friction friction() {
        if (law == null) {
            throw Givens.isMissing("law");
        }
        return known(friction, "roughness");
    }

    /** Returns the law set to a value of its sought parameter. */
    public Friction frictionAt(double value) {
        if (unknown != Unknown.ROUGHNESS || sought == null) {
            throw new IllegalStateException("this problem does not ask for a parameter of the law");
        }
        return law().create(Givens.with(otherParameters, sought, value));
    }

    /** Returns the fluid. */
    public Fluid fluid() {
        return fluid;
    }

    /** Returns the flow in m³/s: as given, or from a velocity in a known wetted area. */
    public double flow() {
        return known(flow, "flow");
    }

    /** Returns the gradient. */
    public double gradient() {
        return known(gradient, "gradient");
    }

    private static double known(double value, String name) {
        if (Double.isNaN(value)) {
            throw unknown(name);
        }
        return value;
    }

    private static <T> T known(@Nullable T value, String name) {
        if (value == null) {
            throw unknown(name);
        }
        return value;
    }

    private static IllegalStateException unknown(String name) {
        return new IllegalStateException("the " + name + " is what this problem asks for");
    }

    @Override
    public String toString() {
        return "Problem[find "
                + (sought != null
                        ? sought
                        : keepsProportions() ? "scale" : unknown.name().toLowerCase(Locale.ROOT))
                + ", " + shape.id() + dimensions
                + (critical ? ", critical depth" : unknown == Unknown.DEPTH ? "" : ", " + filling)
                + (Double.isNaN(flow) ? "" : ", flow=" + flow)
                + (velocity.isEmpty() ? "" : ", velocity=" + velocity.getAsDouble())
                + (Double.isNaN(gradient) ? "" : ", gradient=" + gradient)
                + (law == null ? "" : ", " + (friction == null ? law.id() + otherParameters : friction))
                + ", " + fluid + "]";
    }

    /** Collects the givens of a {@link Problem}. Not thread-safe. */
    public static final class Builder {
        private final Unknown unknown;
        private final Shape shape;
        private Map<String, Double> dimensions = Map.of();
        private @Nullable String name;
        private boolean keepProportions;
        private @Nullable Filling filling;
        private @Nullable FrictionLaw law;
        private Map<String, Double> otherParameters = Map.of();
        private @Nullable Friction friction;
        private Fluid fluid = WATER;
        private OptionalDouble flow = OptionalDouble.empty();
        private OptionalDouble velocity = OptionalDouble.empty();
        private boolean critical;
        private OptionalDouble gradient = OptionalDouble.empty();

        private Builder(Unknown unknown, Shape shape) {
            this.unknown = unknown;
            this.shape = shape;
        }

        /** Sets the known dimensions by name, in SI. */
        public Builder dimensions(Map<String, Double> known) {
            dimensions = known;
            return this;
        }

        /** Names the dimension or the law's parameter to find, in place of the first that is not given. */
        public Builder solveFor(String parameter) {
            name = parameter;
            return this;
        }

        /** Makes a sizing scale the given section, and any given depth with it. */
        public Builder keepProportions() {
            keepProportions = true;
            return this;
        }

        /** Sets how full the section runs. */
        public Builder filling(Filling value) {
            filling = value;
            critical = false;
            return this;
        }

        /**
         * Runs the section at the critical depth of its flow, in place of a filling. A given section has an answer for
         * each critical depth, and a sizing takes the lowest.
         */
        public Builder atCriticalDepth() {
            filling = null;
            critical = true;
            return this;
        }

        /** Sets the law with its wall. */
        public Builder friction(Friction value) {
            law(value.law(), Map.of());
            friction = value;
            return this;
        }

        /** Sets the law with its known parameters: all but one where the unknown is the roughness. */
        public Builder law(FrictionLaw value, Map<String, Double> known) {
            law = value;
            otherParameters = known;
            friction = null;
            return this;
        }

        /** Sets the fluid. */
        public Builder fluid(Fluid value) {
            fluid = value;
            return this;
        }

        /** Sets the flow, in m³/s. */
        public Builder flow(double value) {
            flow = OptionalDouble.of(value);
            return this;
        }

        /** Sets the mean velocity in m/s, in place of the flow, or beside it in place of the gradient. */
        public Builder velocity(double value) {
            velocity = OptionalDouble.of(value);
            return this;
        }

        /** Sets the gradient. */
        public Builder gradient(double value) {
            gradient = OptionalDouble.of(value);
            return this;
        }

        /**
         * Returns the problem.
         *
         * @throws InvalidInputException if a given is missing, out of range, or is the unknown itself
         */
        public Problem build() {
            return new Problem(this);
        }
    }
}
