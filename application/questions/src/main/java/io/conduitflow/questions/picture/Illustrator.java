package io.conduitflow.questions.picture;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.NoAnswerException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.plan.Plan;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.profile.ProfileLayout;
import io.conduitflow.questions.read.FillingReader;
import io.conduitflow.questions.read.FlowReader;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.read.FrictionReader;
import io.conduitflow.questions.read.HeadReader;
import io.conduitflow.questions.read.MoodyPointReader;
import io.conduitflow.questions.read.ReadingGroup;
import io.conduitflow.questions.read.ReadingsReader;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.read.UnitSlip;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.CurvesPlot;
import io.conduitflow.report.MoodyPlot;
import io.conduitflow.report.SectionPlot;
import io.conduitflow.report.Style;
import io.conduitflow.report.series.LongSection;
import io.conduitflow.report.series.SeriesPlot;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.FrictionFactor;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.UniformFlow;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws one request, by asking for whatever it leaves out. Each picture throws {@link NoAnswerException} for a limit. */
public final class Illustrator {
    public static final List<String> KINDS = List.of("moody", "section", "curves", "velocity", "sweep", "profile");

    private static final int MOST_GROUPS = 28;

    private final Request request;
    private final Planner planner;
    private final Remarks remarks;

    /** The question that the request asks; null where that follows from what it leaves out. */
    private @Nullable Question stated;

    /** Prepares to draw a request, and to add to some remarks what the reader should know, even if that fails. */
    public Illustrator(Request request, Sources sources, Remarks remarks) {
        this.request = request;
        this.planner = new Planner(request.signature(), sources);
        this.remarks = remarks;
    }

    /** Prepares to draw the answer to a question, for a page that shows the remarks with that answer. */
    public static Illustrator of(Question question, Request request, Sources sources) {
        Signature drawn = request.signature()
                .without(Options.EXPLAIN)
                .without(Options.UNCERTAINTY)
                .without(Options.AT);
        Illustrator illustrator = new Illustrator(new Request(drawn, request.numbers()), sources, new Remarks());
        illustrator.stated = question.takes(Options.METHOD) ? question : null;
        return illustrator;
    }

    /** Returns the kinds of picture that suit an answer. */
    public static List<String> kindsOf(Question question, Request request, Response response) {
        Signature given = request.signature();
        if (response.results().isEmpty()) {
            return List.of();
        }
        if (given.has(Options.SWEEP)) {
            return List.of("sweep");
        }
        if (KINDS.contains(question.id())) {
            return List.of(question.id());
        }
        if (given.has(Options.REYNOLDS)) {
            return List.of("moody");
        }
        Result first = response.results().get(0);
        if (!given.has(Options.SHAPE) || response.draft().layout() != null) {
            return List.of();
        }
        if (Objects.requireNonNullElse(first.selected(), first).state() != null) {
            return List.of("section", "curves");
        }
        return question.findsArea() || question.takes(Options.VELOCITY) ? List.of() : List.of("section");
    }

    /** Tells whether an option can bear on some picture. */
    public static boolean takes(Option option) {
        return !List.of(Options.EXPLAIN, Options.UNCERTAINTY, Options.AT).contains(option)
                && Questions.all().stream().anyMatch(question -> question.takes(option));
    }

    public static void requireKind(String kind) {
        if (!KINDS.contains(kind)) {
            throw new InvalidInputException(
                    "usage",
                    Text.of(
                                    "there is no plot “{0}”. Choose from: {1}",
                                    "il n’y a pas de figure « {0} ». Choix possibles : {1}")
                            .with(Excerpt.of(kind), KINDS));
        }
    }

    /** Draws one of the {@link #KINDS}, for the command and the page alike. A sweep needs its question. */
    public String svg(String kind, @Nullable Question swept, Style style) {
        return switch (kind) {
            case "section" -> section().svg(style);
            case "curves" -> curves().svg(style);
            case "profile" -> profile().svg(style);
            case "velocity" -> velocity().svg(style);
            case "sweep" -> sweep(Objects.requireNonNull(swept)).svg(style);
            default -> moody().svg(style);
        };
    }

    public SectionPlot section() {
        boolean speaksOfFriction = HeadReader.source(request.signature()) != null
                || request.vocabulary().options().stream()
                        .anyMatch(option -> option.topic() == Topic.WALL && planner.has(option));
        if (!speaksOfFriction) {
            return bareSection();
        }
        List<Solution> solutions = solve(request);
        SectionPlot plot = SectionPlot.of(solutions.get(0));
        for (Solution solution : solutions) {
            plot = plot.withWater(Filling.ofDepth(solution.state().depth()));
        }
        return plot;
    }

    private SectionPlot bareSection() {
        Numbers numbers = request.numbers();
        SectionReader section = SectionReader.whole(planner);
        Shape shape = section.shape();
        Arguments given = shape.check(section.dimensions(numbers, remarks));
        SectionPlot plot = SectionPlot.of(shape, given.asMap());
        if (planner.has(Options.FLOW) && planner.given().word(Options.DEPTH) != null && planner.flag(Options.DEPTH)) {
            FlowReader flow = new FlowReader(planner.number(Options.FLOW), null);
            Filling critical =
                    flow.critical(shape, given, FluidReader.gravityOnly(planner).in(numbers, remarks), numbers);
            plot = critical == null ? plot : plot.withWater(critical);
        } else if (hasLevel()) {
            plot = plot.withWater(FillingReader.of(planner).in(numbers));
        }
        if (planner.has(Options.FLOW)) {
            plot = plot.withCriticalDepths(
                    planner.number(Options.FLOW).in(numbers),
                    FluidReader.gravityOnly(planner).in(numbers, remarks));
        }
        planner.requireAllUsed();
        remarks.warn(planner.remarks().warnings());
        UnitSlip slips = new UnitSlip(planner);
        if (slips.isAmongUsUnits(numbers)) {
            slips.warn(numbers, null, remarks);
        }
        return plot;
    }

    public CurvesPlot curves() {
        boolean marked = stated != null || hasLevel() || planner.has(Options.FLOW);
        List<Solution> solutions = solve(marked ? request : filledToTheTop());
        FlowState first = solutions.get(0).state();
        CurvesPlot plot = CurvesPlot.of(
                        UniformFlow.of(first.friction(), first.fluid()), first.section(), first.gradient())
                .namedAfter(solutions.get(0));
        for (int i = 0; marked && i < solutions.size(); i++) {
            plot = plot.withPoint(label(i, solutions), solutions.get(i).state());
        }
        return plot;
    }

    /** Curves with no operating point still need one state, to learn the wall and the fluid from. */
    private Request filledToTheTop() {
        SectionReader section = SectionReader.whole(planner);
        double top = section.shape()
                .create(section.dimensions(request.numbers(), remarks))
                .greatestDepth();
        if (Double.isInfinite(top)) {
            throw request.signature()
                    .refusal(
                            Text.of(
                                    "an open channel has no top: give {0} or {1}, to set how far its curves go",
                                    "un canal ouvert n’a pas de sommet : donnez {0} ou {1} pour borner ses courbes"),
                            Options.DEPTH,
                            Options.FLOW);
        }
        return request.deriving(Options.DEPTH, top);
    }

    public MoodyPlot moody() {
        if (planner.has(Options.SHAPE) && !planner.has(Options.READINGS)) {
            List<Solution> solutions = solve(request);
            MoodyPlot plot = MoodyPlot.of(solutions.get(0).problem().law()).namedAfter(solutions.get(0));
            for (int i = 0; i < solutions.size(); i++) {
                plot = plot.withPoint(label(i, solutions), solutions.get(i).state());
            }
            return plot;
        }
        if (planner.has(Options.READINGS)) {
            return withReadings(chart());
        }
        MoodyPlot plot = planner.has(Options.REYNOLDS) || planner.has(Options.RELATIVE_ROUGHNESS) ? point() : chart();
        planner.requireAllUsed();
        return plot;
    }

    private MoodyPlot point() {
        MoodyPointReader point = MoodyPointReader.of(planner);
        double reynolds = point.reynolds().in(request.numbers());
        double wall = point.relativeRoughness(request.numbers());
        remarks.warn(FrictionFactor.of(point.law(), reynolds, wall).warnings());
        return MoodyPlot.of(point.law(), reynolds, wall);
    }

    private MoodyPlot chart() {
        if (!planner.has(Options.LAW)) {
            return MoodyPlot.colebrook();
        }
        FrictionLaw law = FrictionReader.law(planner);
        if (!MoodyPlot.canChart(law)) {
            throw Options.LAW.refusal(Text.of(
                            "the law {0} takes no roughness, so it has no curves on the Moody chart",
                            "la loi {0} ne prend pas de rugosité : elle n’a pas de courbes sur le diagramme de Moody")
                    .with(law.id()));
        }
        return MoodyPlot.of(law);
    }

    private MoodyPlot withReadings(MoodyPlot chart) {
        ReadingsReader readings = new ReadingsReader(planner, Questions.named("calibrate"));
        planner.requireAllUsed();
        List<ReadingGroup> groups = readings.in(request.numbers(), remarks);
        if (groups.size() > MOST_GROUPS) {
            throw Options.BY.refusal(Text.of(
                            "{0} makes {1} groups, and a chart can tell {2} apart",
                            "{0} forme {1} groupes, et un diagramme n’en distingue que {2}")
                    .with(planner.given().name(Options.BY), groups.size(), MOST_GROUPS));
        }
        MoodyPlot plot = chart;
        for (ReadingGroup group : groups) {
            plot = plot.withReadings(group.name(), group.readings());
        }
        return plot;
    }

    public LongSection profile() {
        Response response = Plan.answer(Questions.named("profile"), request, planner.sources());
        remarks.warn(response.warnings());
        if (!(response.draft().layout() instanceof ProfileLayout layout)) {
            return Outcome.<LongSection>none(Objects.requireNonNull(response.limit()))
                    .orThrow();
        }
        remarks.assume(response.assumptions());
        return layout.drawing(new SharedData(request, response.results()).phrases());
    }

    public SeriesPlot velocity() {
        Numbers numbers = request.numbers();
        Option roughness = Objects.requireNonNull(request.vocabulary().find(Parameters.ROUGHNESS.name()));
        VelocityPicture picture = new VelocityPicture(
                planner.number(Options.DEPTH).in(numbers),
                planner.number(Options.GRADIENT).in(numbers),
                planner.number(roughness, Parameters.ROUGHNESS).in(numbers),
                FluidReader.of(planner).in(numbers, remarks));
        planner.requireAllUsed();
        remarks.assume(planner.remarks().assumptions());
        return picture.plot(remarks).orThrow();
    }

    /** Plots a question's answer, or the results and steps that {@code --results} names, against the variable of a sweep. */
    public SeriesPlot sweep(Question question) {
        planner.word(Options.SWEEP);
        String names = request.signature().word(Options.RESULTS);
        Response response = Plan.answer(question, request, planner.sources());
        if (names != null && PlottedNames.needSteps(names, response.fields())) {
            response = Plan.answer(question, request.with(Options.EXPLAIN, "yes"), planner.sources());
        }
        remarks.warn(response.warnings());
        remarks.assume(response.assumptions());
        SweepPicture picture = new SweepPicture(request, response);
        List<Field> fields = picture.answer(question);
        Limit limit = response.limit();
        if (limit != null && fields.isEmpty()) {
            return Outcome.<SeriesPlot>none(limit).orThrow();
        }
        if (limit != null) {
            remarks.warn(
                    limit.code(),
                    Text.of("no answer {0}", "pas de solution {0}").with(limit.message()));
        }
        fields = names == null ? fields : PlottedNames.among(names, response.fields(), picture.steps());
        for (Field field : fields) {
            if (!picture.canDraw(field)) {
                throw Options.RESULTS.refusal(Text.of(
                                "--results names {0}, which has no number to plot in this sweep",
                                "--results désigne {0}, qui n’a aucune valeur à tracer dans ce balayage")
                        .with(field.column()));
            }
        }
        return picture.of(fields);
    }

    /** Returns solutions that share one section: a catalogue's size if there is one. */
    private List<Solution> solve(Request asked) {
        String id = stated == null ? question() : stated.id();
        Response response = Plan.answer(Questions.named(id), asked, planner.sources());
        remarks.warn(response.warnings());
        Limit limit = response.limit();
        if (limit != null) {
            return Outcome.<List<Solution>>none(limit).orThrow();
        }
        remarks.assume(response.assumptions());
        if (response.results().stream()
                .anyMatch(result ->
                        Objects.requireNonNullElse(result.selected(), result).solution() == null)) {
            throw new InvalidInputException(
                    "usage", Text.of("this answer has no flow to draw", "ce résultat n’a pas d’écoulement à dessiner"));
        }
        List<Solution> solutions = response.results().stream()
                .map(result -> Objects.requireNonNull(
                        Objects.requireNonNullElse(result.selected(), result).solution()))
                .toList();
        if (id.equals("size") && solutions.size() > 1 && !planner.has(Options.CATALOGUE)) {
            remarks.warn(
                    QuestionCodes.SEVERAL_SIZES,
                    Text.of(
                            "several sizes carry this flow; the picture shows the first",
                            "plusieurs dimensions font passer ce débit ; la figure montre la première"));
        }
        return id.equals("size") ? solutions.subList(0, 1) : solutions;
    }

    private String question() {
        if (!planner.has(Options.FLOW)) {
            return "flow";
        }
        if (HeadReader.source(request.signature()) == null) {
            return "gradient";
        }
        Shape shape = SectionReader.shape(planner);
        long given = request.vocabulary().optionsOf(shape).stream()
                .filter(planner::has)
                .count();
        return given < shape.requiredDimensions() || planner.has(Options.KEEP_PROPORTIONS) ? "size" : "depth";
    }

    private boolean hasLevel() {
        return FillingReader.OPTIONS.stream().anyMatch(planner::has);
    }

    private static Text label(int index, List<Solution> solutions) {
        return solutions.size() == 1
                ? Text.of("operating point", "point de fonctionnement")
                : Text.of("solution {0}").with(index + 1);
    }
}
