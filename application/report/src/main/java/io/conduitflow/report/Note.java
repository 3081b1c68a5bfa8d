package io.conduitflow.report;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.design.Barrels;
import io.conduitflow.design.Ends;
import io.conduitflow.design.Material;
import io.conduitflow.design.Pipeline;
import io.conduitflow.design.Selection;
import io.conduitflow.design.Uncertainty;
import io.conduitflow.report.OtherContents.Motion;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.shared.Lists;
import io.conduitflow.solvers.Capacity;
import io.conduitflow.solvers.Continuity;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.shared.SharedParameters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/**
 * A calculation note: the data, each step with its numbers, and the three checks. It is written as plain text or as one
 * HTML page, in any {@link Style}. Immutable.
 *
 * <pre>{@code
 * Note note = Note.of(Solver.exact(problem).orThrow());
 * System.out.print(note.text(Style.french()));
 * }</pre>
 */
public final class Note {
    private final Contents contents;
    private final List<DesignChapter> chapters;

    private final Premises premises;

    /** Makes the chapter on the end pressures, which follows the energy balance that it draws on. */
    private final Optional<Function<Pipeline, DesignChapter>> pressures;

    private Note(
            Contents contents,
            List<DesignChapter> chapters,
            Premises premises,
            Optional<Function<Pipeline, DesignChapter>> pressures) {
        this.contents = contents;
        this.chapters = chapters;
        this.premises = premises;
        this.pressures = pressures;
    }

    private static Note of(Contents contents) {
        return new Note(contents, List.of(), Premises.NONE, Optional.empty());
    }

    /**
     * Returns the note on the answers to one problem, by one method or by several. The pictures show the first method's.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Note of(List<Solution> solutions) {
        if (solutions.isEmpty()) {
            throw new IllegalArgumentException("a note needs a solution");
        }
        return of(FlowContents.of(solutions));
    }

    /**
     * Returns the note on the answers to one problem that needs no friction law.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Note ofContinuity(List<Continuity> answers) {
        if (answers.isEmpty()) {
            throw new IllegalArgumentException("a note needs an answer");
        }
        return of(ContinuityContents.of(answers));
    }

    /** Returns the note on a catalogue's size alone, for a sizing that has no exact answer. */
    public static Note ofSelection(Selection selection) {
        return of(FlowContents.of(List.of(selection.solution()))
                        .withCases(List.of())
                        .withoutWarnings())
                .withSelection(selection);
    }

    /** Returns the note on the four notable states of a closed conduit, which has these given dimensions. */
    public static Note ofCapacity(Shape shape, Map<String, Double> dimensions, Capacity capacity) {
        return of(FlowContents.of(Conduit.of(shape, dimensions), dimensions.keySet(), capacity));
    }

    /** Returns the note on the wetted part of a section. */
    public static Note ofSection(Shape shape, Map<String, Double> dimensions, Filling filling) {
        return of(OtherContents.ofSection(
                Conduit.of(shape, dimensions), dimensions.keySet(), filling, Motion.NONE, Fluid.waterAt(20)));
    }

    /** Returns the note on the wetted part of a section and the critical depths of a flow in m³/s. */
    public static Note ofSection(
            Shape shape, Map<String, Double> dimensions, Filling filling, double flow, Fluid fluid) {
        Conduit conduit = Conduit.of(shape, dimensions);
        Motion motion = new Motion(Parameters.FLOW.require(flow), false);
        return of(OtherContents.ofSection(conduit, dimensions.keySet(), filling, motion, fluid));
    }

    /** Returns the note on the wetted part of a section and the flow that a velocity in m/s gives it. */
    public static Note ofSectionAtVelocity(
            Shape shape, Map<String, Double> dimensions, Filling filling, double velocity, Fluid fluid) {
        Motion motion = new Motion(Parameters.VELOCITY.require(velocity), true);
        return of(OtherContents.ofSection(Conduit.of(shape, dimensions), dimensions.keySet(), filling, motion, fluid));
    }

    /** Returns the note on one friction factor. */
    public static Note ofFriction(FrictionLaw law, double reynolds, double relativeRoughness) {
        return of(OtherContents.ofFriction(law, reynolds, relativeRoughness));
    }

    /** Returns the note on one two-point gauging of a depth in m, from velocities in m/s. */
    public static Note ofGauging(double depth, double upperVelocity, double lowerVelocity, Fluid fluid) {
        return of(OtherContents.ofGauging(depth, upperVelocity, lowerVelocity, fluid));
    }

    /** Returns this note with one more line of data. */
    public Note withDatum(Text label, Measure value) {
        return new Note(contents.withDatum(Datum.of(label, value)), chapters, premises, pressures);
    }

    /** Returns this note with one more figure under an answer, whose place counts from zero. */
    public Note withAnswer(int index, Text label, Measure value) {
        List<Case> cases = new ArrayList<>(contents.cases());
        cases.set(index, cases.get(index).withAnswer(Datum.ofResult(label, value)));
        return new Note(contents.withCases(cases), chapters, premises, pressures);
    }

    /** Returns this note with one more assumption, such as a default that was used. */
    public Note withAssumption(Text assumption) {
        return new Note(contents.withAssumption(assumption), chapters, premises, pressures);
    }

    /** Returns this note with more warnings. Those that it already holds are not repeated. */
    public Note withWarnings(List<Warning> warnings) {
        return new Note(contents.withWarnings(warnings), chapters, premises, pressures);
    }

    /**
     * Returns this note with the material that gave a law its parameter, and the material's source.
     *
     * @throws InvalidInputException if the material has no value for that law
     */
    public Note withMaterial(Material material, FrictionLaw law) {
        return with(contents, DesignChapters.material(material, law));
    }

    /** Returns this note with a catalogue's size as its last answer, and as the one that the pictures show. */
    public Note withSelection(Selection selection) {
        return with(DesignChapters.withSelected(contents, selection), DesignChapters.selection(selection));
    }

    /**
     * Returns this note on one barrel with the flow of all.
     *
     * @param shares the flow of one barrel in each of the first answers, in m³/s
     */
    public Note withBarrels(Barrels barrels, List<Double> shares) {
        return with(DesignChapters.withTotals(contents, barrels, shares), DesignChapters.barrels(barrels, shares));
    }

    /**
     * Returns this note with the head that two ends give to a fluid.
     *
     * @throws InvalidInputException if they drive no flow downstream
     */
    public Note withEnds(Ends ends, Fluid fluid) {
        Parameters.LENGTH.require(ends.head(fluid));
        return with(premises.withEnds(ends));
    }

    /** Returns this note with the head in m that was given, with a pipeline's length, in place of the gradient. */
    public Note withHeadLoss(double head) {
        return with(premises.withHeadLoss(SharedParameters.HEAD_LOSS.require(head)));
    }

    /** Returns this note with the temperature in °C from which its water's viscosity follows. */
    public Note withTemperature(double celsius) {
        return with(premises.withTemperature(Parameters.TEMPERATURE.require(celsius)));
    }

    /** Returns this note with the dynamic viscosity in Pa·s from which its fluid's kinematic viscosity follows. */
    public Note withDynamicViscosity(double viscosity) {
        return with(premises.withDynamicViscosity(Parameters.DYNAMIC_VISCOSITY.require(viscosity)));
    }

    /** Returns this note with a pipeline, and the energy balance of each solution along it. */
    public Note withPipeline(Pipeline line) {
        return with(premises.withLine(line));
    }

    /**
     * Returns this note with the drop in pressure that its flow needs along its pipeline, between the levels of two
     * ends. A pressure in Pa at one end gives that at the other.
     *
     * @throws IllegalArgumentException if both pressures are given, or the note is not about a flow
     */
    public Note withPressureDrop(Ends levels, OptionalDouble upstream, OptionalDouble downstream) {
        Optional<FlowState> state = contents.cases().get(0).state();
        if (state.isEmpty() || (upstream.isPresent() && downstream.isPresent())) {
            throw new IllegalArgumentException("a pressure drop needs a flow, and at most one pressure");
        }
        return new Note(
                contents,
                chapters,
                premises,
                Optional.of(line -> DesignChapters.pressures(line, state.get(), levels, upstream, downstream)));
    }

    /**
     * Returns this note with the uncertainty of one answer.
     *
     * @param index the answer's place, from zero
     */
    public Note withUncertainty(int index, Uncertainty uncertainty) {
        List<Case> cases = new ArrayList<>(contents.cases());
        cases.set(index, cases.get(index).withAnswer(DesignChapters.worstCase(uncertainty)));
        return with(
                contents.withCases(cases).withWarnings(uncertainty.warnings()),
                DesignChapters.uncertainty(uncertainty, cases.get(index)));
    }

    private Note with(Contents changed, DesignChapter chapter) {
        return new Note(changed, Lists.plus(chapters, chapter), premises, pressures);
    }

    private Note with(Premises changed) {
        return new Note(contents, chapters, changed, pressures);
    }

    /** A balance with no fittings would only turn J = ΔH/L round again. */
    private List<DesignChapter> allChapters() {
        List<DesignChapter> all = new ArrayList<>(chapters);
        premises.line().ifPresent(line -> {
            for (Case each : contents.cases()) {
                if (each.solution().isPresent() && (line.minorLoss() > 0 || !premises.givesGradient(each))) {
                    String whole = premises.hasHead(contents.cases().get(0)) ? "ΔH′" : "ΔH";
                    all.add(DesignChapters.balance(line, each, each.state().orElseThrow(), whole));
                }
            }
            pressures.ifPresent(chapter -> all.add(chapter.apply(line)));
        });
        return all;
    }

    /** Returns the contents as they are read from top to bottom. */
    private Contents written() {
        Contents whole = premises.applyTo(contents);
        Set<String> shown = new HashSet<>();
        List<Case> cases = new ArrayList<>();
        for (Case each : whole.cases()) {
            Case read = each.withWorking(each.working().forReading(shown));
            cases.add(premises.line()
                    .map(line -> DesignChapters.withHeadLoss(line, read))
                    .orElse(read));
            each.working().steps().forEach(step -> shown.add(step.toString()));
        }
        return whole.withCases(cases);
    }

    /** Returns the steps and checks of each answer, in the order of the answers. */
    public List<Working> workings() {
        Contents whole = premises.applyTo(contents);
        return whole.cases().stream()
                .map(each -> each.working().from(whole.data()))
                .toList();
    }

    /** Writes the data, the steps and the checks, as lines that each end in a line feed. */
    public String text(Style style) {
        return new NoteText(style).write(written(), allChapters());
    }

    /**
     * Writes one self-contained HTML page for A4 paper, which adds the assumptions, the answer, the warnings and the
     * pictures. All text is escaped, and the page has no script and loads nothing.
     *
     * @param program the name and version of the program that made the calculation
     * @param command what reproduces the calculation; empty to leave that out
     */
    public String html(Style style, String program, String command) {
        return html(style, program, command, "");
    }

    /**
     * Writes {@linkplain #html(Style, String, String) the page} under the title of a project, which heads each page.
     *
     * @param project the title; empty for none
     */
    public String html(Style style, String program, String command, String project) {
        return new NotePage(style).write(written(), allChapters(), program, command, project);
    }
}
