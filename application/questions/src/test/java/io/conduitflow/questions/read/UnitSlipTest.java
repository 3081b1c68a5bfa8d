package io.conduitflow.questions.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Warning;
import io.conduitflow.questions.Asking;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.plan.Plan;
import io.conduitflow.questions.result.Response;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitSlipTest {
    private static final Map<String, String> FILES = Map.of(
            "bare.csv", "station,elevation\n0,106\n6,100\n18,100\n24,106\n",
            "half.csv", "station (ft),elevation\n0,106\n6,100\n18,100\n24,106\n",
            "feet.csv", "station (ft),elevation (ft)\n0,106\n6,100\n18,100\n24,106\n",
            "sizes.csv", "name,diameter\nA,8\nB,12\n",
            "readings.csv", "diameter,flow (cfs),gradient (%)\n8,0.7,0.4\n8,1.0,0.8\n",
            "percent.csv", "diameter (mm),flow (L/s),gradient\n150,20.5,1.05\n150,30.2,2.21\n");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "gradient=1% | Diameter (mm),Roughness / 600,0.013 | --read-as \"Roughness=manning_n\"",
                "gradient=1% | Diameter (mm),Rugosité / 600,130 | --read-as \"Rugosité=hazen_williams_c\"",
                "gradient=1% | Diameter (mm),Roughness / 600,0.0015 |",
                "gradient=1% | Diameter (mm),Roughness (m) / 600,0.013 |",
                "gradient=1% roughness=0.013 | Diameter (mm) / 600 | --manning-n 0.013",
                "manning-n=0.013 units=us | Dia,Slope / 8,0.004 | --read-as \"Dia=diameter (in)\"",
                "manning-n=0.013 | Dia,Slope (ft/ft) / 1.5,0.004 | --read-as \"Dia=diameter (ft)\"",
                "manning-n=0.013 | Dia,Slope / 1.5,0.004 |",
                "manning-n=0.013 | Dia (in),Length (ft),Head loss / 12,200,1 | --read-as \"Head loss=head_loss (ft)\"",
                "manning-n=0.013 | Dia (in),Length,Head loss (m) / 12,200,1 |",
                "manning-n=0.013 gradient=1% | Dia (in),Temperature / 12,60 | 60F",
                "manning-n=0.013 gradient=1% | Dia (in),Temperature / 12,15 |",
                "manning-n=0.013 | Dia (mm),Slope / 100,0.28 | --read-as \"Slope=gradient (%)\"",
                "roughness=1.5mm | Dia (mm),Slope / 900,0.08 | 0.08%",
                "roughness=0.1mm | Dia (mm),Slope / 25,0.28 |",
                "manning-n=0.013 | Dia (mm),Slope / 300,28% |",
                "manning-n=0.013 | Dia (mm),Slope / 300,150 | 1:150",
                "manning-n=0.013 | Dia (mm),Slope / 300,150:1 | 1:150",
                "manning-n=0.013 | Dia (mm),Slope / 300,1:2 |"
            })
    void namesTheColumnAndWhatSettlesIt(String options, String table, String advice) {
        assertAdvises(
                advice, Asking.rows("flow", "shape=circular " + options, table).get(0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "section | shape=polygon points=bare.csv depth=3ft | station (ft)",
                "section | shape=polygon points=bare.csv depth=1m units=us | station (ft)",
                "section | shape=polygon points=half.csv depth=1m | elevation (ft)",
                "section | shape=polygon points=0,4;2,0;4,4 depth=3ft | 4ft",
                "section | shape=polygon points=bare.csv depth=1m |",
                "section | shape=polygon points=feet.csv depth=3ft units=us |",
                "size | shape=circular flow=2cfs gradient=1% manning-n=0.013 catalogue=sizes.csv | diameter (in)",
                "calibrate | shape=circular readings=readings.csv law=manning | diameter=diameter (in)",
                "calibrate | shape=circular readings=percent.csv law=manning | gradient=gradient (%)"
            })
    void looksIntoOtherFiles(String question, String options, String advice) {
        assertAdvises(
                advice,
                Plan.answer(
                        Questions.named(question), Asking.request(options), Asking.sources(FILES, new ArrayList<>())));
    }

    @ParameterizedTest
    @CsvSource({
        "viscosity=100cSt, 1",
        "dynamic-viscosity=80cP density=1000, 1",
        "density=870, 1",
        "viscosity=1.31cSt density=1025, 0"
    })
    void saysWhenATemperatureReplacesAnotherFluid(String fluid, int warnings) {
        Response row = Asking.rows(
                        "flow", "shape=circular diameter=0.1 gradient=1% roughness=0.05mm " + fluid, "temperature / 40")
                .get(0);
        assertEquals(
                Collections.nCopies(warnings, "water-viscosity"),
                row.warnings().stream().map(Warning::code).toList());
    }

    private static void assertAdvises(String advice, Response response) {
        assertNull(response.failure());
        List<String> said = response.warnings().stream()
                .filter(warning -> warning.code().equals("unit-slip"))
                .map(warning -> warning.message().toString())
                .toList();
        assertTrue(advice == null ? said.isEmpty() : said.toString().contains(advice), said::toString);
    }
}
