package io.conduitflow.questions.kind;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.design.Calibration;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.FrictionReader;
import io.conduitflow.questions.read.ReadingGroup;
import io.conduitflow.questions.read.ReadingsReader;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Fits a law's parameter to a table of readings, with one result for each group of them. */
final class CalibrateQuestion extends Question {
    CalibrateQuestion() {
        super(
                "calibrate",
                Text.of("calibration", "calage"),
                Text.of("a law’s parameter, fitted to readings", "le paramètre d’une loi, ajusté sur des mesures"),
                join(ReadingsReader.OPTIONS, List.of(Options.LAW, Options.FOR)),
                "calibrate circular readings.csv --by diameter",
                "calibrate rectangular-channel flume.csv --width 30cm --slope 0.2% --law manning");
    }

    @Override
    protected List<Stage> stages() {
        return List.of();
    }

    @Override
    protected List<Field> fields(Scope scope) {
        List<Field> walls = scope.given().vocabulary().optionsOf(Option.Owner.LAW).stream()
                .map(Fields::of)
                .toList();
        return join(SectionReader.fields(scope), List.of(Fields.LAW), walls, Fit.FIELDS);
    }

    @Override
    protected Calculation plan(Planner planner) {
        ReadingsReader readings = new ReadingsReader(planner, this);
        FrictionReader wall = FrictionReader.allButOne(planner);
        String sought = sought(planner, wall);
        return (numbers, remarks) -> {
            Map<String, Double> others = wall.parameters(numbers);
            List<Fit> fits = new ArrayList<>();
            Limit limit = null;
            for (ReadingGroup group : readings.in(numbers, remarks)) {
                Outcome<Calibration> outcome = Calibration.fit(wall.law(), sought, others, group.readings());
                Limit met = outcome.whyNot().orElse(null);
                if (met == null) {
                    fits.add(new Fit(readings.shape(), group, outcome.orThrow()));
                    outcome.orThrow()
                            .warnings()
                            .forEach(warning -> remarks.warn(warning.code(), about(group, warning.message())));
                    warnOfOutliers(group, outcome.orThrow(), remarks);
                } else if (limit == null) {
                    limit = Limit.of(met.code(), about(group, met.message()));
                } else {
                    remarks.warn(met.code(), about(group, met.message()));
                }
            }
            if (fits.isEmpty()) {
                return Draft.none(Objects.requireNonNull(limit));
            }
            Draft draft = Draft.laidOut(fits.stream().map(Fit::result).toList(), new FitLayout(fits));
            return limit == null ? draft : draft.stoppedBy(limit);
        };
    }

    private static void warnOfOutliers(ReadingGroup group, Calibration calibration, Remarks remarks) {
        for (int index : calibration.outliers()) {
            double measured = group.readings().get(index).gradient();
            double fitted = measured * Math.exp(-calibration.residuals().get(index));
            Text message = Text.of(
                    "line {0} is far from the other readings, and weighs on the fit: its gradient is {1}, against {2} fitted; check it, or remove it",
                    "la ligne {0} s’écarte fortement des autres mesures et pèse sur l’ajustement : son gradient vaut {1}, contre {2} ajusté ; vérifiez-la ou retirez-la");
            remarks.warn(
                    QuestionCodes.OUTLIER,
                    about(
                            group,
                            message.with(
                                    group.line(index), Quantity.GRADIENT.of(measured), Quantity.GRADIENT.of(fitted))));
        }
    }

    private static Text about(ReadingGroup group, Text message) {
        return group.key() == null ? message : Text.of("{0}: {1}", "{0} : {1}").with(group.name(), message);
    }

    private static String sought(Planner planner, FrictionReader wall) {
        FrictionLaw law = wall.law();
        List<String> others = wall.given().stream().map(Option::name).toList();
        if (!others.isEmpty() && others.size() >= law.requiredParameters()) {
            throw Options.FOR.refusal(Text.of(
                            "{0} is already fixed by {1}: leave out the value to fit, and name it with {2}",
                            "{0} est déjà déterminée par {1} : omettez la valeur à ajuster, et nommez-la avec {2}")
                    .with(law.id(), others, planner.given().name(Options.FOR)));
        }
        if (planner.has(Options.FOR)) {
            return planner.word(Options.FOR);
        }
        return law.parameters().stream()
                .map(Parameter::name)
                .filter(name -> !others.contains(name))
                .findFirst()
                .orElseThrow(() ->
                        Options.LAW.refusal(Text.of("{0} has no parameter to fit", "{0} n’a aucun paramètre à ajuster")
                                .with(law.id())));
    }

    @Override
    public List<Field> answering(Result result) {
        return List.of();
    }
}
