package io.conduitflow.questions.picture;

import io.conduitflow.core.Text;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.StepColumns;
import io.conduitflow.report.series.Curve;
import io.conduitflow.report.series.SeriesPlot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Plots the results of a sweep against its variable. */
public final class SweepCurves {
    private final Request request;
    private final Response response;
    private final StepColumns steps;
    private final Field swept;

    public SweepCurves(Request request, Response response) {
        this.request = request;
        this.response = response;
        this.steps = new StepColumns(response.results());
        this.swept = series(true).get(0);
    }

    private List<Field> series(boolean numbers) {
        return response.fields().stream()
                .filter(field ->
                        field.place() == Field.Place.SERIES && !field.isOfSelected() && field.isNumber() == numbers)
                .toList();
    }

    /** Returns the first number that answers a question, if any point has one. */
    public List<Field> answer(Question question) {
        return steps.rows().stream()
                .flatMap(result -> question.answering(result).stream())
                .filter(field -> !field.equals(swept) && canDraw(field))
                .limit(1)
                .toList();
    }

    /** Returns none unless the sweep was explained. */
    List<Field> steps() {
        return steps.fields();
    }

    boolean canDraw(Field field) {
        return field.isNumber() && steps.rows().stream().anyMatch(result -> Double.isFinite(result.number(field)));
    }

    /** Returns a panel for each of some fields that can be drawn. */
    public SeriesPlot of(List<Field> fields) {
        return new SeriesPlot(
                title(fields),
                new SharedData(request, steps.rows()).phrases(),
                axis(swept),
                fields.stream()
                        .map(field -> new SeriesPlot.Panel(axis(field), curves(field)))
                        .toList());
    }

    public Text title(List<Field> fields) {
        Text title = Text.of("{0} against {1}", "courbe {0} – {1}");
        if (fields.isEmpty()) {
            title = Text.of("sweep of {1}", "balayage : {1}");
        } else if (fields.size() > 1) {
            title = Text.of("curves of {0} against {1}", "courbes {0} – {1}");
        } else if (steps().contains(fields.get(0))) {
            title = Text.of("curve of {0} against {1}", "courbe {0} – {1}");
        }
        return title.with(fields.stream().map(field -> axis(field).label()).toList(), swept.label());
    }

    /** A step is named by its symbol, since its label may hold a figure of one row. */
    private SeriesPlot.Axis axis(Field field) {
        boolean isStep = steps().contains(field);
        return new SeriesPlot.Axis(isStep ? Text.of(field.key()) : field.label(), field.quantity(), isStep);
    }

    /** A method, a state and a second root each have a curve, with a gap wherever they have no answer. */
    private List<Curve> curves(Field field) {
        Map<Text, Map<Double, Double>> values = new LinkedHashMap<>();
        Map<List<Object>, Integer> counts = new HashMap<>();
        List<Field> words = series(false);
        for (Result result : steps.rows()) {
            if (result.has(field)) {
                double x = result.number(swept);
                Optional<Text> name =
                        words.stream().filter(result::has).findFirst().map(result::label);
                int count = counts.merge(List.of(name, x), 1, Integer::sum);
                Text number = Text.of("solution {0}").with(count);
                Text label = name.map(
                                text -> count == 1 ? text : Text.of("{0}, {1}").with(text, number))
                        .orElse(number);
                values.computeIfAbsent(label, key -> new HashMap<>()).put(x, result.number(field));
            }
        }
        List<Double> points = steps.rows().stream()
                .map(result -> result.number(swept))
                .distinct()
                .toList();
        List<Curve> curves = new ArrayList<>();
        values.forEach((label, found) -> curves.add(new Curve(
                label,
                Curve.Look.DOTTED_LINE,
                points.stream()
                        .map(x -> new Curve.Spot(x, found.getOrDefault(x, Double.NaN)))
                        .toList())));
        return curves;
    }
}
