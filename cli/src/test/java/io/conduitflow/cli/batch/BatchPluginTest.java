package io.conduitflow.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.cli.Run;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.testsupport.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchPluginTest {
    private static final String SOURCE = """
            import io.conduitflow.core.*;
            import io.conduitflow.core.geometry.*;
            import java.util.*;

            public class Box implements Shape {
                public String id() { return "box"; }

                public List<Parameter> dimensions() {
                    return List.of(Parameter.length("clear-span", Text.of("side")).labelled(Text.of("span", "portee")));
                }

                public Section section(Arguments given) {
                    double side = given.asMap().get("clear-span");
                    if (side > 5) { throw new IllegalStateException("planted"); }
                    return new Section() {
                        public OptionalDouble height() { return OptionalDouble.of(side); }

                        public Wetted at(double h) {
                            return h < side ? new Wetted(side * h, side + 2 * h, side) : new Wetted(side * h, 4 * side, 0);
                        }
                    };
                }
            }
            """;

    @Test
    void readsAPluginsColumnAndLosesOnlyTheRowOnWhichItFails(@TempDir Path folder) throws IOException {
        PluginJar.build(folder.resolve("box.jar"), Shape.class, "Box", SOURCE);
        Files.writeString(folder.resolve("in.csv"), "shape,Portée (cm)\nbox,900\nbox,400\n");

        Run run = Run.in(folder, "batch flow in.csv --plugins box.jar --gradient 0.01 --manning-n 0.02");
        List<Map<String, String>> rows = run.rows();
        assertEquals(1, run.exit());
        assertTrue(Csv.cell(rows.get(0), "message").contains("box.jar"), run.out());
        // A = 16 m² and Rh = 1 m, so Q = 16·√0.01/0.02.
        assertEquals(80, Csv.number(rows.get(1), "flow (m3/s)"), 1e-12);
    }
}
