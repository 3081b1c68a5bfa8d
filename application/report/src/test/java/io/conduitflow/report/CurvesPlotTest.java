package io.conduitflow.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.geometry.Section;
import io.conduitflow.solvers.UniformFlow;
import io.conduitflow.testsupport.Svg;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The curves of a part-full section, read back from their SVG. */
class CurvesPlotTest {

    @Test
    void curvesReachTheGreatestFlowOfACircle() {
        UniformFlow uniform =
                UniformFlow.of(Problems.PLUGINS.law("manning").create(Map.of("manning-n", 0.013)), Problems.FLUID);
        Section pipe = Problems.PLUGINS.shape("circular").create(Map.of("diameter", 1.0));
        Svg svg = Svg.parse(CurvesPlot.of(uniform, pipe, 0.001).svg(Style.english()));

        double[] path = Svg.numbers(svg.path("stroke", "#0b63a8").getAttribute("d"));
        double full = path[path.length - 2] - path[0];
        assertEquals(1.0757, svg.extent("stroke", "#0b63a8")[0] / full, 1e-3);
    }
}
