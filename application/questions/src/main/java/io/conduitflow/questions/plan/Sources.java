package io.conduitflow.questions.plan;

import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.design.Catalogue;
import java.util.List;

/** The tables of one job, with what was read from them: its plans share these, and a pipe can be read only once. */
public record Sources(
        TableSource tables,
        Recent<List<?>, Read<Shape>> outlines,
        Recent<List<?>, Read<Catalogue>> catalogues,
        boolean readsSurveyedWalls) {
    private static final int MOST_KEPT = 4;

    /**
     * What a table held, with the doubts about how it was read.
     *
     * @param amongUsUnits the further doubts if the request turns out to be in US units
     */
    public record Read<T>(T value, List<Warning> warnings, List<Warning> amongUsUnits) {
        /** Returns the value, and hands its doubts to a plan. */
        public T in(Planner planner) {
            planner.remarks().warn(warnings);
            planner.remarks().warnAmongUsUnits(amongUsUnits);
            return value;
        }
    }

    public static Sources of(TableSource tables) {
        return new Sources(tables, new Recent<>(MOST_KEPT), new Recent<>(MOST_KEPT), true);
    }

    Sources withoutSurveyedWalls() {
        return new Sources(tables, outlines, catalogues, false);
    }
}
