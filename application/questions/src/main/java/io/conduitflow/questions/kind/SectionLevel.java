package io.conduitflow.questions.kind;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.read.FillingReader;
import io.conduitflow.questions.read.FlowReader;
import io.conduitflow.questions.request.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads how full a described section is. With no level, a conduit is full and a channel at its lowest critical depth. */
record SectionLevel(FillingReader level, @Nullable FlowReader flowing, boolean atCritical) {
    static SectionLevel of(Planner planner, @Nullable FlowReader flowing) {
        boolean atCritical = flowing != null && flowing.claimsCriticalDepth(planner);
        return new SectionLevel(
                atCritical ? new FillingReader(null) : FillingReader.ifGiven(planner), flowing, atCritical);
    }

    /** Returns null if the critical depth is asked for, and there is none. */
    @Nullable
    Filling in(Shape shape, Arguments given, Section section, Fluid fluid, Numbers numbers, Remarks remarks) {
        if (level.level() != null) {
            return level.in(numbers);
        }
        Filling critical = flowing != null && (atCritical || section.height().isEmpty())
                ? flowing.critical(shape, given, fluid, numbers)
                : null;
        if (atCritical) {
            return critical;
        }
        remarks.assume(
                critical == null ? FillingReader.FULL : Text.of("at the critical depth", "à la profondeur critique"));
        return critical == null ? Filling.full() : critical;
    }
}
