package io.conduitflow.questions.request;

/** Where an option's value comes from. */
public enum Origin {
    ABSENT,
    /** An option beside a table. It yields to a rival in a row, and a row need not use it. */
    DEFAULT,
    /** Typed, or in a row's own cell. */
    GIVEN,
    /** Supplied by a stage, such as a material's roughness or a sweep's point. It weighs as much as a given value. */
    DERIVED;

    public boolean isExplicit() {
        return this == GIVEN || this == DERIVED;
    }

    public boolean outranks(Origin rival) {
        return isExplicit() ? !rival.isExplicit() : this == DEFAULT && rival == ABSENT;
    }
}
