package io.conduitflow.questions.option;

/** The codes of the warnings and errors that arise in reading a request or in wrapping its calculation. */
public final class QuestionCodes {
    public static final String CHECKED_UNDER_PRESSURE = "checked-under-pressure";
    public static final String DOUBTFUL_ROW = "doubtful-row";
    public static final String INCOMPLETE_SWEEP = "incomplete-sweep";
    public static final String INTERNAL_ERROR = "internal-error";
    public static final String LIMIT_IGNORED = "limit-ignored";
    public static final String LOSS_NOT_COUNTED = "loss-not-counted";
    public static final String MATERIAL_OVERRIDDEN = "material-overridden";
    public static final String NEGATIVE_PRESSURE = "negative-pressure";
    public static final String NO_FLOW = "no-flow";
    public static final String OUT_OF_MEMORY = "out-of-memory";
    public static final String OUTLIER = "outlier";
    public static final String POINT_LEFT_OUT = "point-left-out";
    public static final String SEVERAL_SIZES = "several-sizes";
    public static final String TABLE_NOTE = "table-note";
    public static final String UNIT_SLIP = "unit-slip";
    public static final String UNREAD_COLUMN = "unread-column";
    public static final String VALUES_DISAGREE = "values-disagree";
    public static final String WATER_VISCOSITY = "water-viscosity";

    private QuestionCodes() {}
}
