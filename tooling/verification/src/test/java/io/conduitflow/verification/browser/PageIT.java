package io.conduitflow.verification.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.verification.plugins.Workshop;
import io.conduitflow.verification.support.Folders;
import io.conduitflow.web.PageServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Expected values are the README's pipe of 503.0 mm, and Manning's formula worked by hand. */
@Execution(ExecutionMode.SAME_THREAD) // The tests share one browser.
class PageIT {
    private static final String MARKUP = "<img src=x id=planted>";

    @TempDir
    static Path folder;

    private static PageServer server;
    private static Browser browser;
    private static Visitor visitor;

    @BeforeAll
    static void start() throws IOException {
        if (!Browser.isInstalled()) {
            String lack = "chromium and chromedriver are not on the PATH";
            assertFalse(Boolean.parseBoolean(System.getenv("CI")), lack);
            System.err.println("The page's browser tests are skipped: " + lack);
            return;
        }
        Workshop workshop = new Workshop(folder);
        String dimension = "Parameter.length(\"bore\", Text.of(\"" + MARKUP + "\"))";
        String title = "public Text title() { return Text.of(\"" + MARKUP + "\"); }";
        Path shape = workshop.jar("tube.jar", workshop.plain("a", Workshop.shape("Tube", "tube", dimension, title)));
        Path law = workshop.jar("flat.jar", workshop.plain("b", Workshop.law("Flat", "flat", "flat-f", "p")));
        server = PageServer.start(0, Plugins.load(List.of(shape, law)), "conduit test", Duration.ofMinutes(1));
        browser = new Browser(folder);
        visitor = new Visitor(browser, server.address());
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
        if (server != null) {
            server.close();
        }
    }

    @BeforeEach
    void openThePage() {
        assumeTrue(browser != null, "no browser is installed");
        browser.resize(1366, 900);
        visitor.open("");
    }

    @AfterEach
    void noScriptFailedAndNoTextBecameMarkup() {
        if (browser != null) {
            assertEquals(List.of(), browser.scriptErrors());
            assertEquals("null", browser.evaluate("document.getElementById('planted')"));
        }
    }

    @Test
    void sizesAPipeAsItIsTyped() {
        assertEquals(List.of("503.0 mm"), visitor.answers());
        assertTrue(visitor.text(".assumed").contains("flowing full"));
        visitor.until(
                "[...document.images].filter(image => image.src.startsWith('blob:') && image.naturalWidth).length === 2");

        // D = (4^(5/3) n Q / (π √J))^(3/8) = 0.29048 m
        visitor.choose("#given-wall", "manning_n");
        visitor.type("manning_n", "0.012");
        visitor.type("gradient", "1:100");
        visitor.choose("#unit-flow", "m3/h");
        visitor.type("flow", "346");
        assertEquals(List.of("290.5 mm"), visitor.answers());
        assertEquals(
                "conduit size circular --flow 346m3/h --gradient 1:100 --manning-n 0.012 --lang en",
                visitor.text("#command"));

        visitor.choose("#field-catalogue", "dn");
        assertEquals("DN 300", visitor.answers().get(1));
    }

    @Test
    void anErrorStandsBesideItsFieldUntilItIsMended() {
        visitor.type("roughness", MARKUP);
        assertTrue(visitor.text("#error-roughness").contains(MARKUP));
        assertEquals(List.of("field-roughness"), visitor.all("[aria-invalid=true]", "id"));
        assertEquals(List.of(), visitor.texts("dl, figure, #note"));

        visitor.type("roughness", "0.75");
        assertEquals(List.of(), visitor.texts(".error"));
        assertEquals(List.of("503.0 mm"), visitor.answers());
    }

    @Test
    void switchesLanguageAndUnitsWithoutChangingTheQuestion() {
        visitor.click("#lang-fr");
        assertEquals(List.of("503,0 mm"), visitor.answers());
        assertEquals("Débit", visitor.text("label[for=field-flow]"));
        assertEquals("fr", browser.evaluate("document.documentElement.lang"));

        visitor.click("#units-us");
        assertEquals(List.of("19,80 in"), visitor.answers());
        visitor.type("flow", "-1");
        assertTrue(visitor.text("#error-flow").startsWith("Débit doit"), visitor.text("#error-flow"));
    }

    @Test
    void theAddressHoldsTheQuestion() {
        visitor.click("#shape-ovoid");
        visitor.choose("#field-for", "height");
        visitor.choose("#given-wall", "material");
        visitor.choose("#field-material", "concrete");
        visitor.click("#more-fluid");
        visitor.type("temperature", "5");
        visitor.click("#lang-fr");
        String before = visitor.text("#answer");

        visitor.open(browser.evaluate("location.hash"));
        assertEquals(before, visitor.text("#answer"));
        assertEquals("Hauteur", visitor.texts("dl.answer dt").get(0));
        assertEquals(List.of("5"), visitor.all("#field-temperature", "value"));
    }

    @Test
    void anAddressKeepsBareNumbersInSiAndNamesWhatItCannotUse() {
        visitor.open("#size?shape=circular&flow=0.4&gradient=0.009&roughness=0.00075&colour=red&units=us");
        assertEquals(List.of("19.80 in"), visitor.answers());
        assertEquals(List.of("m3/s", "m/m", "m"), visitor.all("#unit-flow, #unit-gradient, #unit-roughness", "value"));
        assertTrue(visitor.text("#notice").endsWith("colour"));
    }

    @Test
    void typedValuesOutliveAChangeOfQuestionOrShape() {
        visitor.type("flow", "250");
        visitor.click("#question-depth");
        visitor.click("#shape-rectangular-channel");
        assertEquals(
                "conduit depth rectangular-channel --width 1.2m --flow 250L/s --gradient 0.9% --roughness 0.75mm --lang en",
                visitor.text("#command"));
    }

    @Test
    void showsBothRootsAndAWarning() {
        // The pipe carries 2.398 m³/s when full, and 7.6 % more at most.
        visitor.open("#depth?shape=circular&diameter=1&flow=2.5&gradient=0.01&manning_n=0.013");
        assertEquals(2, visitor.answers().size());
        assertEquals(2, visitor.texts("dl.details").size());

        visitor.open("#flow?shape=circular&diameter=300&gradient=0.01&manning_n=0.013");
        assertTrue(visitor.text("#answer .warning").contains("300"));
    }

    @Test
    void offersAPluginsShapeAndLaw() {
        visitor.click("#question-flow");
        visitor.click("#shape-tube");
        assertEquals(MARKUP, visitor.text(".shape legend span"));
        assertEquals(1, visitor.texts("#shape-tube + span path.wall").size());

        // Q = (π/4) √(2 g J D / f) = 0.785398 × 3.13209 m³/s
        visitor.type("bore", "1");
        visitor.type("fill", "");
        visitor.type("gradient", "1");
        visitor.choose("#field-law", "flat");
        visitor.type("flat_f", "0.02");
        assertEquals(List.of("2.460 m³/s"), visitor.answers());
    }

    @Test
    void readsAPastedSurveyWithOrWithoutAHeader() {
        // A = 2 m², P = 4 m, so Q = 2 × 0.5^(2/3) × √0.01 / 0.02.
        visitor.open("#flow?shape=polygon&depth=1&gradient=0.01&manning_n=0.02");
        for (String survey : List.of("0;1,5\n0;0\n2;0\n2;1,5", "station (cm),elevation\n0,2\n0,0\n200,0\n200,2")) {
            visitor.type("points", survey);
            assertEquals(List.of("6.300 m³/s"), visitor.answers());
        }
    }

    @Test
    void dividesARiverAtItsBanks() {
        // The plain has A = 10 m² and P = 11 m, and the channel A = 4 m² and P = 5 m: 23.46 + 17.24 m³/s.
        visitor.open("#flow?shape=polygon&depth=2&gradient=0.01&manning_n=0.02");
        visitor.type("points", "0,3 0,1 10,1 10,0 12,0 12,3");
        visitor.type("banks", "10..12");
        visitor.type("left_plain", "0.04");
        assertEquals(List.of("40.70 m³/s"), visitor.answers());
    }

    @Test
    void drawsAProfileAlongPastedReaches() {
        visitor.open("#profile?shape=rectangular-channel&width=2&flow=2&manning_n=0.013");
        visitor.click("#more-profile");
        visitor.type("reaches", "length,slope\n100,0.001\n50,0.03");
        // A mild reach falls to the critical depth where a steep one starts.
        assertTrue(visitor.texts("td").containsAll(List.of("M2", "S2")), visitor.text("#single"));
        visitor.until("document.querySelector('#picture-profile img').naturalWidth > 0");
    }

    @Test
    void everyQuestionAndShapeOpensOnAnAnsweredExampleWithLabelledFields() {
        for (String choice : visitor.all("[name=shape], [name=question]", "id")) {
            visitor.click("#" + choice);
            boolean needsReadings = !visitor.texts("#error-readings").isEmpty();
            assertEquals(List.of(), needsReadings ? List.of() : visitor.texts(".error, #pictures .help"), choice);
            String unlabelled = "[...document.querySelectorAll('input:not([type=hidden]), select, textarea')]"
                    + ".filter(node => !node.labels.length && !node.ariaLabel).map(node => node.id)";
            assertEquals("", browser.evaluate(unlabelled), choice);
            if (needsReadings) {
                visitor.click("#question-depth");
            }
        }
    }

    @Test
    void aSlowReplyNeverReplacesANewerOne() {
        // The first reply is held back, beyond the reach of any abort, until the second is on show.
        browser.evaluate("""
                (() => {
                  const real = window.fetch;
                  window.fetch = async (path, request) => {
                    window.fetch = real;
                    const reply = await (await real(path, {...request, signal: null})).json();
                    await new Promise(resume => { window.release = resume; });
                    return {ok: true, json: async () => reply};
                  };
                })()""");
        browser.press("#field-flow", "0");
        visitor.until("Boolean(window.release)");
        visitor.type("flow", "400");
        browser.evaluate("new Promise(done => { window.release(); setTimeout(done); })");
        assertEquals(List.of("503.0 mm"), visitor.answers());
    }

    @Test
    void correctsAScheduleAndDownloadsIt() {
        Path file = Folders.write(
                folder.resolve("pipes.csv"),
                "Pipe,Flow (L/s),Slope (%),Lining 2\nA,400,0.9,0.75\n" + MARKUP + ",-3,1,1\n");
        visitor.click("#mode-schedule");
        visitor.press("#file", file.toString());
        assertEquals(List.of("", "flow", "gradient", ""), visitor.all("#columns td:nth-child(3) select", "value"));
        assertEquals(List.of("L/s", "%"), visitor.all("#columns td:nth-child(4) select", "value"));
        assertEquals(List.of(), visitor.texts("#download-csv"), "the example's roughness must not serve a schedule");

        visitor.choose("#column-3", "roughness");
        visitor.choose("#column-unit-3", "mm");
        assertEquals("Rows solved: 1. With a warning: 0. Failed: 1.", visitor.text("#counts"));
        assertEquals("3", visitor.text("#failures td:first-child"));
        assertTrue(visitor.text("#failures").contains(MARKUP));

        visitor.click("#download-csv");
        assertTrue(Folders.read(downloaded("pipes-results.csv")).contains("A,400,0.9,0.75,0.5030"));
        visitor.click("#download-xlsx");
        visitor.press("#file", downloaded("pipes-results.xlsx").toString());
        assertEquals("Lining 2", visitor.texts("#columns td:first-child").get(3));
    }

    private static Path downloaded(String name) {
        Path file = folder.resolve(name);
        Browser.await(name, () -> Files.exists(file) && Files.size(file) > 0);
        return file;
    }

    @Test
    void opensTheNoteAndCopiesTheCommand() {
        browser.evaluate("navigator.clipboard.writeText = async text => { window.copied = text; }");
        visitor.click("#copy");
        assertEquals(
                "conduit size circular --flow 400L/s --gradient 0.9% --roughness 0.75mm --lang en",
                browser.evaluate("window.copied"));

        visitor.press("#project", MARKUP);
        browser.click("#note");
        browser.inNewTab(() -> {
            visitor.until("location.pathname === '/page/note/size' && document.readyState === 'complete'");
            assertTrue(visitor.text("body").contains("503.0"));
            assertTrue(visitor.text("body").contains(MARKUP));
        });
    }

    @Test
    void worksByKeyboard() {
        visitor.press("#question-size", Visitor.RIGHT_ARROW);
        assertEquals("question-flow", browser.evaluate("document.activeElement.id"));
        assertEquals("Flow", visitor.text("dl.answer dt"));
        visitor.press(":focus", Visitor.TAB);
        visitor.press(":focus", Visitor.TAB);
        assertEquals("field-diameter", browser.evaluate("document.activeElement.id"));
    }

    @Test
    void fitsAPhoneAndKeepsTheAnswerInSight() {
        browser.resize(340, 700);
        visitor.click("#lang-fr");
        assertEquals("Diamètre 503,0 mm", visitor.text("#headline"));
        assertEquals(List.of("700"), visitor.all("#headline", "getBoundingClientRect().bottom"));
        visitor.click("#question-compare");
        assertTrue(visitor.texts(".figures td:first-child").contains("rough-model"));
        assertEquals(
                "0", browser.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth"));
    }
}
