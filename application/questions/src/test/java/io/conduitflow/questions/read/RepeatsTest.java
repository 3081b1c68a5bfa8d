package io.conduitflow.questions.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Warning;
import io.conduitflow.questions.Asking;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Response;
import io.conduitflow.report.Property;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatsTest {
    private static final String PIPE = "shape=circular diameter=0.6 gradient=0.0042 manning-n=0.013";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "slope (%),length,upstream level,downstream level / 0.42,73.4,50.50,50.19 | 1 |",
                "slope,length,upstream level,downstream level / 0.0042,12.0,50.50,50.44 | 1 |",
                "slope (%),length,upstream level,downstream level / 0.42,73.4,50.50,50.15 | 1 | the levels",
                "slope (%),length,upstream level,downstream level / 0.42,100,51,50 | 1 | the levels",
                "slope (%),length,upstream level,downstream level / 0.42,73.4,50.19,50.50 | 1 | the levels",
                "slope (%),upstream level,downstream level / 0.42,50.50,50.15 | 1 |",
                "slope (%),length,upstream level,downstream level / 0.42,73.4,50.50, | 1 |",
                "slope (%),length,head loss / 0.42,73.4,0.31 | 1 |",
                "slope (%),length,head loss / 0.42,73.4,0.33 | 1 | head_loss is 0.33 m",
                "head loss,length,upstream level,downstream level / 0.42,100,10.42,10.00 | 1 |",
                "head loss,length,upstream level,downstream level / 0.42,100,10.45,10.00 | 1 | the levels",
                "depth (mm),fill / 300,0.50 | 0.5 |",
                "depth (mm),fill / 300,0.52 | 0.5 | fill is",
                "manning n,strickler k / 0.013,75 | 1 |",
                "manning n,strickler k / 0.013,70 | 1 | strickler_k is 70",
                "manning n,hazen williams c / 0.013,130 | 1 | was not used",
                "temperature,viscosity (cSt) / 10,1.31 | 1 |",
                "temperature,viscosity (cSt) / 10,1.14 | 1 | not that of water",
                "temperature,dynamic viscosity (cP) / 20,1.00 | 1 |",
                "viscosity (cSt),dynamic viscosity (cP),density / 1.31,1.5,1000 | 1 | dynamic_viscosity is",
                "diameter (mm),width (mm),height (in) / 600,0,23.6 | 1 |",
                "diameter (mm),width (mm),height (mm) / 600,600,900 | 1 | height is 0.9 m"
            })
    void usesOneValueAndComparesTheOther(String table, double shareOfFull, String disagreement) {
        Response row = Asking.rows("flow", PIPE, table).get(0);
        assertEquals(
                shareOfFull * Asking.fullFlow(0.6, 0.0042, 0.013),
                row.results().get(0).number(Fields.of(Property.FLOW)),
                1e-13);
        assertSays(disagreement, row);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0.25,0.38 |", "0.6,0 |", "0.6,0.95 | height is", "1,2 | height is"})
    void comparesADimensionThatFollowsFromOthers(String cells, String disagreement) {
        Response row = Asking.rows("flow", "shape=ovoid gradient=0.01 manning-n=0.013", "width,height / " + cells)
                .get(0);
        assertSays(disagreement, row);
    }

    private static void assertSays(String disagreement, Response row) {
        assertEquals(1, row.results().size());
        assertEquals(
                disagreement == null ? List.of() : List.of("values-disagree"),
                row.warnings().stream().map(Warning::code).toList());
        row.warnings()
                .forEach(warning -> assertTrue(warning.message().toString().contains(disagreement), warning::toString));
    }

    @ParameterizedTest
    @CsvSource({
        "manning-n, 0.0130, 0.00005", "diameter, 12in, 0.0127", "gradient, 1:200, 0.0000125",
        "temperature, 32.0F, 0.0277777778", "upstream-level, 0.00, 0.005", "viscosity, 1.31e-6, 5e-9"
    })
    void keepsHalfAUnitOfTheLastDigit(String name, String text, double rounding) {
        assertEquals(
                rounding, Asking.request(name + "=" + text).numbers().rounding(Asking.option(name)), 1e-7 * rounding);
    }
}
