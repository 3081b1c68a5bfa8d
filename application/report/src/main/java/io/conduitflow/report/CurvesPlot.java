package io.conduitflow.report;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.NoAnswerException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.report.drawing.Outline;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.shared.Lists;
import io.conduitflow.report.svg.Canvas;
import io.conduitflow.report.svg.Frame;
import io.conduitflow.report.svg.Legend;
import io.conduitflow.report.svg.Marker;
import io.conduitflow.report.svg.PanelBuilder;
import io.conduitflow.report.svg.Pen;
import io.conduitflow.report.svg.Pixel;
import io.conduitflow.report.svg.Ruler;
import io.conduitflow.report.wording.Words;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.UniformFlow;
import io.conduitflow.units.notation.TextUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * How flow and velocity vary with depth at one gradient: Q/Qfull and V/Vfull against fill for a closed conduit, and the
 * rating curve beside the velocity for an open channel. Immutable.
 */
public final class CurvesPlot {
    private static final double HEIGHT = 300;
    private static final double RIGHT = Canvas.WIDTH - Canvas.MARGIN;
    private static final double HEADROOM = 1.06;
    private static final Pen FLOW = Pen.of(Pen.BLUE, 2);
    private static final Pen VELOCITY = Pen.of(Pen.GREEN, 2).dashed("7 4");

    private final UniformFlow uniform;
    private final Section section;
    private final double gradient;
    private final List<Mark> marks;
    private final Optional<Conduit> conduit;

    private record Mark(Text label, FlowState state) {}

    private CurvesPlot(
            UniformFlow uniform, Section section, double gradient, List<Mark> marks, Optional<Conduit> conduit) {
        this.conduit = conduit;
        this.uniform = uniform;
        this.section = section;
        this.gradient = gradient;
        this.marks = marks;
    }

    /**
     * Returns the curves of a section. A channel with no top is drawn to one and a half times its deepest point, or to
     * 1 m if it has none.
     *
     * @throws InvalidInputException if the gradient is not positive
     */
    public static CurvesPlot of(UniformFlow uniform, Section section, double gradient) {
        return new CurvesPlot(uniform, section, Parameters.GRADIENT.require(gradient), List.of(), Optional.empty());
    }

    /** Returns the curves on which a state lies, with that state as the operating point. */
    public static CurvesPlot of(FlowState state) {
        return through(state).withPoint(Words.OPERATING_POINT, state);
    }

    static CurvesPlot through(FlowState state) {
        return new CurvesPlot(
                UniformFlow.of(state.friction(), state.fluid()),
                state.section(),
                state.gradient(),
                List.of(),
                Optional.empty());
    }

    /** Returns these curves with one more point, a state of the same section. */
    public CurvesPlot withPoint(Text label, FlowState state) {
        return new CurvesPlot(uniform, section, gradient, Lists.plus(marks, new Mark(label, state)), conduit);
    }

    /** Returns these curves under the name and the size of the section of a solution. */
    public CurvesPlot namedAfter(Solution solution) {
        return namedAfter(Conduit.of(solution));
    }

    CurvesPlot namedAfter(Conduit named) {
        return new CurvesPlot(uniform, section, gradient, marks, Optional.of(named));
    }

    /**
     * Returns the picture as an SVG document.
     *
     * @throws NoAnswerException if the law has no value in the section at its fullest
     */
    public String svg(Style style) {
        double top = Double.isFinite(section.greatestDepth())
                ? section.greatestDepth()
                : marks.stream()
                        .mapToDouble(mark -> 1.5 * mark.state().depth())
                        .max()
                        .orElse(1);
        return draw(top, style.typeset());
    }

    private String draw(double top, Style reader) {
        FlowState fullest =
                uniform.flow(section, Filling.ofDepth(top), gradient).orThrow();
        List<FlowState> states = new ArrayList<>();
        for (double depth : Outline.depths(section, top)) {
            if (uniform.flow(section, Filling.ofDepth(depth), gradient) instanceof Outcome.Answer<FlowState> answer) {
                states.add(answer.value());
            }
        }
        states.add(fullest);
        Style style = reader.forColumns(List.of(
                Quantity.LENGTH.of(Math.max(top, conduit.map(Captions::longest).orElse(0.0))),
                Quantity.FLOW.of(greatest(states, FlowState::flow))));
        Text title = fullest.isPressurised()
                ? Text.of("flow and velocity against fill", "débit et vitesse selon le taux de remplissage")
                : Text.of("rating curve", "courbe de tarage");
        Canvas canvas = new Canvas(style.language(), style.heading(title), subtitle(style));
        Legend legend = new Legend();
        if (fullest.isPressurised()) {
            ratios(canvas, legend, states, fullest, style);
        } else {
            rating(canvas, legend, states, top, style);
        }
        for (int i = 0; i < marks.size(); i++) {
            Mark mark = marks.get(i);
            String values = Captions.values(
                    mark.state(), style, Property.DEPTH, Property.FILL, Property.FLOW, Property.VELOCITY);
            legend.marker(new Marker(i), Captions.labelled(mark.label(), values, style));
        }
        legend.draw(canvas);
        return canvas.finish();
    }

    private String subtitle(Style style) {
        Friction friction = uniform.friction();
        List<String> parts = new ArrayList<>();
        conduit.ifPresent(named -> parts.addAll(Captions.conduit(named, style)));
        parts.add(friction.law().title().render(style));
        parts.addAll(Captions.named(
                friction.law().parameters(), friction.parameters().asMap(), style));
        parts.add(Captions.equation("J", Quantity.GRADIENT.of(gradient), style));
        return style.heading(Text.of(Captions.list(parts, style)));
    }

    private void ratios(Canvas canvas, Legend legend, List<FlowState> states, FlowState full, Style style) {
        ToDoubleFunction<FlowState> flow = state -> state.flow() / full.flow();
        ToDoubleFunction<FlowState> velocity = state -> state.velocity() / full.velocity();
        ToDoubleFunction<FlowState> fill = state -> 100 * state.depth() / full.depth();
        double reach = HEADROOM * Math.max(greatest(states, flow), greatest(states, velocity));
        Text share = Text.of("Share of the value when full", "Rapport à la valeur à pleine section");
        String fillName = Captions.axis(Property.FILL, style.unit(Quantity.RATIO.of(1)), style);
        Frame frame = panels(canvas, fillName, 100, style)
                .add(new Ruler(share.render(style), 0, reach, 40), Frame.LEFT, RIGHT);
        trace(frame, states, velocity, fill, VELOCITY);
        trace(frame, states, flow, fill, FLOW);
        mark(frame, velocity, fill);
        mark(frame, flow, fill);
        Text ratio = Text.of("{0}/{0}full, with {0}full = {1}", "{0}/{0}ps, avec {0}ps = {1} à pleine section");
        legend.line(FLOW, ratio.with("Q", Quantity.FLOW.of(full.flow())).render(style));
        legend.line(
                VELOCITY, ratio.with("V", Quantity.VELOCITY.of(full.velocity())).render(style));
    }

    private void rating(Canvas canvas, Legend legend, List<FlowState> states, double top, Style style) {
        TextUnit unit = style.unit(Quantity.LENGTH.of(top));
        PanelBuilder panels = panels(canvas, Captions.axis(Property.DEPTH, unit, style), unit.fromSi(top), style);
        ToDoubleFunction<FlowState> depth = state -> unit.fromSi(state.depth());
        for (Property property : List.of(Property.FLOW, Property.VELOCITY)) {
            boolean first = property == Property.FLOW;
            double most = greatest(states, state -> property.in(state).orElseThrow());
            TextUnit across = style.unit(property.quantity().of(most));
            ToDoubleFunction<FlowState> value =
                    state -> across.fromSi(property.in(state).orElseThrow());
            Ruler ruler = new Ruler(Captions.axis(property, across, style), 0, HEADROOM * across.fromSi(most), 36);
            Frame frame = first ? panels.add(ruler, Frame.LEFT, 430) : panels.add(ruler, 464, RIGHT);
            trace(frame, states, value, depth, first ? FLOW : VELOCITY);
            mark(frame, value, depth);
            legend.line(first ? FLOW : VELOCITY, style.heading(property.label()));
        }
    }

    private static PanelBuilder panels(Canvas canvas, String upName, double top, Style style) {
        return new PanelBuilder(canvas, HEIGHT, new Ruler(upName, 0, top, 28), Captions.ticks(style));
    }

    private double greatest(List<FlowState> states, ToDoubleFunction<FlowState> value) {
        return Stream.concat(states.stream(), marks.stream().map(Mark::state))
                .mapToDouble(value)
                .max()
                .orElseThrow();
    }

    private static void trace(
            Frame frame,
            List<FlowState> states,
            ToDoubleFunction<FlowState> x,
            ToDoubleFunction<FlowState> y,
            Pen pen) {
        frame.curve(
                states.stream()
                        .map(state -> frame.at(x.applyAsDouble(state), y.applyAsDouble(state)))
                        .toList(),
                pen);
    }

    private void mark(Frame frame, ToDoubleFunction<FlowState> x, ToDoubleFunction<FlowState> y) {
        for (int i = 0; i < marks.size(); i++) {
            FlowState state = marks.get(i).state();
            Pixel point = frame.at(x.applyAsDouble(state), y.applyAsDouble(state));
            frame.guides(point, new Marker(i).colour());
            new Marker(i).draw(frame.canvas(), point, 4.5);
        }
    }
}
