package io.conduitflow.cli.input;

import io.conduitflow.core.method.Unknown;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What can be asked of one set of {@link Inputs}. Each is a command of the same name. */
public enum Question {
    SIZE,
    FLOW,
    GRADIENT,
    DEPTH,
    ROUGHNESS,
    CAPACITY,
    SECTION,
    FRICTION,
    COMPARE,
    GAUGING;

    /** Returns the command's name. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the unknown of the question's problem; null if it states none. */
    public @Nullable Unknown unknown() {
        return switch (this) {
            case SIZE, COMPARE -> Unknown.SIZE;
            case FLOW -> Unknown.FLOW;
            case GRADIENT -> Unknown.GRADIENT;
            case DEPTH -> Unknown.DEPTH;
            case ROUGHNESS -> Unknown.ROUGHNESS;
            default -> null;
        };
    }

    /** Tells whether it is about a shape. */
    public boolean needsShape() {
        return this != FRICTION && this != GAUGING;
    }

    /** Tells whether it can be asked of each row of a table. */
    public boolean suitsTables() {
        return needsShape() && this != COMPARE;
    }

    /** Tells whether an option can bear on this question. Those about output, tables and plugins never do. */
    public boolean takes(Option option) {
        return switch (option.topic()) {
            case SECTION -> takesOfSection(option.name());
            case FLOW -> takesOfFlow(option.name());
            case HEAD -> takesOfHead(option.name());
            case WALL ->
                hasFriction()
                        ? this != ROUGHNESS || !option.equals(Options.MATERIAL)
                        : this == FRICTION && option.equals(Options.LAW);
            case FLUID -> this == SECTION ? option.equals(Options.GRAVITY) : this != FRICTION;
            case PROCEDURE, DESIGN -> takesOfProcedure(option.name());
            case TABLE, OUTPUT, PLUGINS -> false;
        };
    }

    private boolean hasFriction() {
        return needsShape() && this != SECTION;
    }

    private boolean takesOfSection(String name) {
        if (name.equals("depth") || name.equals("fill")) {
            return needsShape() ? this != DEPTH && this != CAPACITY : this == GAUGING && name.equals("depth");
        }
        return needsShape();
    }

    private boolean takesOfFlow(String name) {
        return switch (name) {
            case "reynolds", "relative-roughness" -> this == FRICTION;
            case "upper-velocity", "lower-velocity" -> this == GAUGING;
            default -> needsShape() && this != FLOW && this != CAPACITY;
        };
    }

    private boolean takesOfHead(String name) {
        return switch (name) {
            case "length", "upstream-level", "downstream-level" -> hasFriction();
            case "minor-loss" -> this == SIZE || this == FLOW || this == GRADIENT || this == ROUGHNESS;
            case "upstream-pressure", "downstream-pressure" ->
                this == SIZE || this == FLOW || this == GRADIENT || this == ROUGHNESS || this == COMPARE;
            default -> hasFriction() && this != GRADIENT;
        };
    }

    private boolean takesOfProcedure(String name) {
        return switch (name) {
            case "for" -> unknown() == Unknown.SIZE || this == ROUGHNESS;
            case "keep-proportions" -> unknown() == Unknown.SIZE;
            case "method" -> unknown() != null && this != COMPARE;
            case "explain" -> true;
            case "sweep", "uncertainty" -> this != COMPARE;
            default -> this == SIZE;
        };
    }
}
