package io.conduitflow.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wall;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Step;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.design.Catalogue;
import io.conduitflow.design.Criteria;
import io.conduitflow.design.Ends;
import io.conduitflow.design.InputError;
import io.conduitflow.design.Material;
import io.conduitflow.design.Pipeline;
import io.conduitflow.design.Selection;
import io.conduitflow.design.Uncertainty;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.report.page.Html;
import io.conduitflow.solvers.Methods;
import io.conduitflow.solvers.Solution;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class NoteTest {
    private static final Friction CONCRETE = Colebrook.withRoughness(0.75e-3);
    private static final String HOSTILE = "<script>alert('x')</script> & \"{0}\" ^(<b>) \u0007";

    @Test
    void writesDataThenStepsThenChecks() {
        String text = Note.of(Problems.exact(sizing())).text(Style.english());

        assertInOrder(
                text,
                "Data",
                "0.4 m³/s",
                "0.75 mm",
                "Steps",
                "D = 0.503006 m",
                "A = π·D²/4 = π × 0.50300644²/4 = 0.198718 m²",
                "Checks",
                "Darcy-Weisbach",
                "general formula",
                "Chézy");
    }

    @Test
    void writesFrenchWithNoDecimalPoint() {
        Note note = Note.of(Problems.solve(sizing().filling(Filling.ofFill(0.7)), "rough-model"));
        String text = note.text(Style.french());

        assertInOrder(
                text,
                "Taux de remplissage",
                "Débit",
                "Gradient de la perte de charge",
                "Rugosité absolue",
                "modèle rugueux de référence",
                "Vérifications");
        assertFalse(text.matches("(?s).*\\d\\.\\d.*"), text);
    }

    @Test
    void tabulatesIterates() {
        Note note = Note.of(Problems.solve(sizing(), "iteration"));
        int rounds = note.workings().get(0).steps().stream()
                .mapToInt(Step::round)
                .max()
                .orElseThrow();

        assertTrue(rounds > 2);
        assertInOrder(note.text(Style.english()), "Round", "\n      1 ", "\n      2 ", "\n      " + rounds + " ");
        assertInOrder(
                note.html(Style.english(), "", ""), "class=\"iterates\"", "<td>1</td>", "<td>" + rounds + "</td>");
    }

    @Test
    void showsBothNormalDepthsInOneDrawing() {
        Note note = Note.of(
                Problems.exact(Problems.pipe(Unknown.DEPTH, CONCRETE).flow(2.5).gradient(0.009)));
        String page = note.html(Style.english(), "Conduit", "");

        assertEquals(2, note.workings().size());
        assertInOrder(page, "Solution 1", "Solution 2", "Water at", "Water at", "</svg>");
        assertEquals(3, page.split("<svg ", -1).length - 1);
    }

    @Test
    void namesEachMethodOfAComparison() {
        Note note = Note.of(
                Methods.of(Problems.PLUGINS).compare(sizing().build()).orThrow().solutions());

        assertInOrder(note.text(Style.english()), "Steps, exact solution", "Steps, rough model method");
        assertFalse(note.text(Style.english()).contains("  Method "));
        assertEquals(3, note.html(Style.english(), "", "").split("<svg ", -1).length - 1);
    }

    @Test
    void pageHoldsEveryPartInOrder() {
        String page = Note.of(Problems.exact(sizing()))
                .withAssumption(Text.of("a new pipe"))
                .withWarnings(List.of(new Warning("test", Text.of("mind the gap"))))
                .html(Style.english(), "Conduit 1.0.0", "conduit size circular");

        assertInOrder(
                page,
                "<!DOCTYPE html>",
                "lang=\"en\"",
                "size: A4",
                "503.0 mm",
                "Mind the gap",
                "A new pipe",
                "Results",
                "<svg ",
                "Moody",
                "Steps",
                "Checks",
                "Conduit 1.0.0",
                "<pre>conduit size circular</pre>");
        assertFalse(page.contains("src=") || page.contains("href=") || page.contains("url("));
    }

    @Test
    void headsEachPageWithTheProjectAndKeepsTheBoxesWithTheLastStep() {
        String page = Note.of(Problems.exact(sizing())).html(Style.french(), "Conduit", "", "Lot 2 \"</style>");

        assertInOrder(page, "@top-left { content: \"Lot 2 \\22 \\3c \\2f style\\3e \"", "Lot 2 &quot;&lt;/style&gt;");
        assertEquals(1, page.split("</style>", -1).length - 1);
        assertInOrder(page.substring(page.lastIndexOf("<div class=\"whole\">")), "class=\"step\"", "Établi par");
        // Re = 4 × 0.4/(π × 0.503 × 10⁻⁶), and no number is left as it is typed.
        assertInOrder(page, "× 10&NoBreak;<sup>6</sup>", "× 10⁶");
        assertFalse(Pattern.compile("\\de-?\\d+[ <]")
                .matcher(page.substring(page.indexOf("<body")))
                .find());
    }

    @Test
    void showsADesign() {
        Material material = Material.named("concrete");
        Pipeline line = Pipeline.ofLength(200).withMinorLoss(6.5);
        Problem problem = Problems.pipe(Unknown.SIZE, material.friction(CONCRETE.law()))
                .flow(0.4)
                .gradient(5.0 / 200)
                .build();
        List<Solution> solutions = line.solve(problem).orThrow();
        Selection selection = Catalogue.named("dn")
                .select(problem, Criteria.none().withMaxVelocity(2), line)
                .orThrow();
        Uncertainty uncertainty = Uncertainty.of(solutions.get(0), List.of(InputError.relative("flow", 0.03)))
                .orThrow();

        Note note = Note.of(solutions)
                .withMaterial(material, CONCRETE.law())
                .withEnds(Ends.atLevels(15, 10), Problems.FLUID)
                .withPipeline(line)
                .withUncertainty(0, uncertainty)
                .withSelection(selection);

        // 0.4 m³/s runs at 2.04 m/s in DN 500 and at 1.41 m/s in DN 600.
        assertInOrder(
                note.html(Style.french(), "", ""),
                "DN 600",
                "Matériau",
                "Source",
                "débit ± 3",
                "Vitesse maximale",
                "Diamètre 600",
                "Charge disponible",
                "Bilan d’énergie",
                "= <b>5 m</b>");
        assertInOrder(
                note.text(Style.english()),
                "ΔH = z₁ − z₂ = 15 − 10 = 5 m",
                "Energy balance, computed size",
                "= 5 m",
                "Energy balance, selected size");
    }

    @Test
    void escapesWhatUsersAndPluginsWrite() {
        Parameter side = Parameter.length("side", Text.of(HOSTILE)).labelled(Text.of(HOSTILE));
        Shape shape = new Shape() {
            @Override
            public String id() {
                return "hostile";
            }

            @Override
            public Text title() {
                return Text.of(HOSTILE);
            }

            @Override
            public List<Parameter> dimensions() {
                return List.of(side);
            }

            @Override
            public Section section(Arguments given) {
                return Wall.fromInvert()
                        .lineTo(given.get(side), given.get(side))
                        .closed();
            }
        };
        Problem.Builder problem =
                Problem.find(Unknown.SIZE, shape).friction(CONCRETE).flow(1).gradient(0.01);

        String page = Note.of(Problems.exact(problem))
                .withAssumption(Text.of(HOSTILE))
                .withDatum(Text.of(HOSTILE), Quantity.NUMBER.of(1))
                .withWarnings(List.of(new Warning("test", Text.of(HOSTILE))))
                .html(Style.english(), HOSTILE, HOSTILE, HOSTILE);

        assertFalse(page.contains("<script")
                || page.contains("(<b>")
                || page.contains("<sup><b>")
                || page.contains("\u0007"));
        assertTrue(page.contains("&lt;script&gt;alert(&#39;x&#39;)&lt;/script&gt; &amp; &quot;"));
    }

    @Test
    void saysWhyAFigureIsLeftOut() {
        Note note =
                Note.of(Problems.exact(Problems.pipe(Unknown.GRADIENT, CONCRETE).flow(1e25)));

        assertInOrder(
                note.html(Style.english(), "", ""), "</svg>", "A figure is left out: gradient", "Moody", "Checks");
    }

    @Test
    void repeatsNoWarning() {
        List<Solution> solutions = Problems.exact(
                Problems.pipe(Unknown.FLOW, Colebrook.withRoughness(0.1)).gradient(0.01));
        Note note = Note.of(solutions);

        assertFalse(solutions.get(0).warnings().isEmpty());
        assertEquals(
                note.html(Style.english(), "", ""),
                note.withWarnings(solutions.get(0).warnings()).html(Style.english(), "", ""));
    }

    @Test
    void keepsAWarningWhoseWordsEndAnothers() {
        String page = Note.of(Problems.exact(sizing()))
                .withWarnings(List.of(
                        new Warning("a", Text.of("the wall is not rough")), new Warning("b", Text.of("not rough"))))
                .html(Style.english(), "", "");

        assertInOrder(page, "wall is not rough", "Not rough");
    }

    @Test
    void opensTheStepsWithTheAvailableHeadWheneverItWasAdded() {
        String page = Note.of(Problems.exact(sizing()))
                .withEnds(Ends.atLevels(10, 5), Problems.FLUID)
                .withMaterial(Material.builtIn().get(0), CONCRETE.law())
                .html(Style.english(), "", "");

        assertInOrder(page, ">Material<", ">Steps<", ">Available head<", ">Checks<");
    }

    @Test
    void raisesPowers() {
        assertEquals(
                "Rh&NoBreak;<sup>2/3</sup>·ψ&NoBreak;<sup>2,5</sup>, x^",
                new Html().text("Rh^(2/3)·ψ^2,5, x^").toString());
    }

    private static Problem.Builder sizing() {
        return Problems.pipe(Unknown.SIZE, CONCRETE).flow(0.4).gradient(0.009);
    }

    private static void assertInOrder(String text, String... parts) {
        String spaced = text.replace('\u00a0', ' ');
        int at = 0;
        for (String part : parts) {
            at = spaced.indexOf(part, at);
            assertTrue(at >= 0, () -> "no “" + part + "” at its place in\n" + text);
            at += part.length();
        }
    }
}
