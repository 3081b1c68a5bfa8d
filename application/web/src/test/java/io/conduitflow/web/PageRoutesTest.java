package io.conduitflow.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.testsupport.Client;
import io.conduitflow.testsupport.Typed;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the page's own routes answer, and whom they blame. */
class PageRoutesTest {
    private static final String OPTIONS = " circular --flow 400L/s --gradient 0.9% --roughness 0.75mm";
    private static final String SCHEDULE = "Pipe,Carries,Slope (%)\nA,400,0.9\nB,much,1\n";
    private static final String OF_SCHEDULE = "/size?file=pipes.csv&shape=circular&roughness=0.75mm";
    private static final String CORRECTION = "&read_as=Carries%3Dflow+(L/s)";

    private static PageServer server;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        server = PageServer.start(0, Plugins.installed(), "Conduit unpackaged");
        client = new Client(server.address());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    static Stream<String> examples() {
        return Stream.concat(
                BuiltIns.questions().stream()
                        .flatMap(question -> BuiltIns.examplesOf(question).stream())
                        .filter(line -> !line.contains(".csv")),
                Stream.of(
                        "size circular --flow 1 --velocity 2",
                        "flow circular --diameter 1 --velocity 2",
                        "section circular --diameter 1",
                        "depth circular --diameter 1 --flow 2.5 --gradient 1% --manning-n 0.013",
                        "size" + OPTIONS + " --explain --uncertainty flow=3% --catalogue dn",
                        "size circular --gradient 1% --roughness 1mm --sweep flow=0.1..1:5"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void whatAnAnswerOffersIsThere(String example) throws Exception {
        Typed typed = new Typed(example);
        String command = typed.words().get(0);
        String body = Client.json(typed.texts());
        String answer = client.post("page/answer/" + command, body)
                .is(200, "\"rows\": [[")
                .text();
        String line = answer.replaceFirst("(?s).*\"command\": \"conduit ([^\"]*).*", "$1");
        assertEquals(typed.texts(), new Typed(line).texts());
        client.post("page/note/" + command, body).is(answer.contains("\"note\": true") ? 200 : 400);
        for (String kind :
                answer.replaceFirst("(?s).*\"pictures\": \\[(.*)].*", "$1").split("\\W+", -1)) {
            if (!kind.isEmpty()) {
                client.post("page/picture/" + kind + "/" + command, body).is(200, "</svg>");
            }
        }
    }

    @Test
    void namesTheFieldAtFault() throws Exception {
        client.post("page/answer/size", Client.MAIN_JOB.replace("0.75mm", "-1mm"))
                .is(400, "\"parameter\": \"roughness\"");
    }

    @Test
    void readsAPastedSurvey() throws Exception {
        Map<String, String> texts = Map.of(
                "shape",
                "polygon",
                "depth",
                "2",
                "points",
                "survey",
                "table:survey",
                "station\televation\n0\t2\n1\t0\n3\t0\n4\t2\n");
        client.post("api/section", Client.json(texts)).is(200, "\"area\": 6,");
    }

    @Test
    void showsHowATableIsReadAndTakesACorrection() throws Exception {
        client.post("page/table" + OF_SCHEDULE, SCHEDULE)
                .is(
                        400,
                        "no row can be solved",
                        "{\"header\": \"Carries\", \"sample\": \"400\"}",
                        "\"key\": \"gradient\"");
        client.post("page/table" + OF_SCHEDULE + CORRECTION, SCHEDULE)
                .is(
                        200,
                        "\"sample\": \"400\", \"key\": \"flow\", \"unit\": \"L/s\"}",
                        "\"solved\": 1",
                        "\"failed\": 1",
                        "\"line\": 3",
                        "[\"B\", \"much\", \"1\"]")
                .is(
                        200,
                        "conduit batch size pipes.csv --shape circular --roughness 0.75mm --read-as 'Carries=flow (L/s)'");
    }

    @Test
    void showsTheColumnsOfATableWhoseHeaderIsUnknown() throws Exception {
        String schedule = "Outfall works\nPipe;Carries\nA;400\n";
        String path = "page/table" + OF_SCHEDULE + "&gradient=0.01";
        client.post(path, schedule)
                .is(400, "no header names", "{\"header\": \"Carries\", \"sample\": \"400\"}", "\"keys\"");
        client.post(path + CORRECTION, schedule).is(200, "\"solved\": 1");
        client.post(path + "&read_as=Carries%3Dflow", schedule).is(200, "\"key\": \"flow\", \"unit\": \"\"");
    }

    @Test
    void blamesTheFieldOfAPastedTable() throws Exception {
        Map<String, String> texts =
                Map.of("shape", "polygon", "points", "survey", "table:survey", "x,y\n0,2\n1,low\n4,2\n");
        client.post("page/answer/section", Client.json(texts)).is(400, "line 3", "\"parameter\": \"points\"");
    }
}
