package io.conduitflow.questions.kind;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.design.Calibration;
import io.conduitflow.design.Reading;
import io.conduitflow.questions.read.ReadingGroup;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Layout;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.ResultTable;
import io.conduitflow.report.Style;
import io.conduitflow.report.series.SeriesPage;
import io.conduitflow.report.text.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Fits as text, with the fitted values first and then each residual; and as CSV, with a line for each reading. */
final class FitLayout implements Layout {
    private final List<Fit> fits;
    private final Parameter parameter;
    private final Field value;
    private final Field lower;
    private final Field upper;

    FitLayout(List<Fit> fits) {
        this.fits = fits;
        parameter = fits.get(0).calibration().parameter();
        String key = Fields.wall(parameter).key();
        value = Field.number(key, parameter.quantity(), parameter.label());
        lower = Field.number(key + "_lower", parameter.quantity(), parameter.label());
        upper = Field.number(key + "_upper", parameter.quantity(), parameter.label());
    }

    @Override
    public List<ResultTable> tables() {
        return List.of(new ResultTable(Fit.RESIDUALS.key(), ResultTable.RESULTS, columns(), lines()));
    }

    private List<Field> columns() {
        List<Field> fields = new ArrayList<>(List.of(Fields.SHAPE, Fields.LAW));
        fits.get(0).shape().dimensions().forEach(dimension -> fields.add(Fields.dimension(dimension)));
        fields.addAll(Fit.RESIDUALS.members());
        fields.addAll(List.of(value, lower, upper, Fit.GROUP));
        return Fields.inOrder(fields);
    }

    private List<Result> lines() {
        List<Result> lines = new ArrayList<>();
        for (Fit fit : fits) {
            Range interval = fit.interval().orElse(null);
            for (int i = 0; i < fit.group().readings().size(); i++) {
                Result line = fit.named(fit.withReading(
                                Result.of(fit.shape(), fit.group().dimensions(i), List.of()), i))
                        .with(value, fit.calibration().value());
                lines.add(
                        interval == null
                                ? line
                                : line.with(lower, interval.lower()).with(upper, interval.upper()));
            }
        }
        return lines;
    }

    @Override
    public String text(Style style) {
        Style groups = groups(style);
        return summary(style, groups) + "\n" + method().render(style) + "\n\n" + residuals(style, groups);
    }

    @Override
    public SeriesPage page(Style style) {
        Style groups = groups(style);
        return SeriesPage.of(
                Text.of("calibration: {0}", "calage : {0}").with(parameter.label()),
                List.of(method()),
                List.of(summary(style, groups), residuals(style, groups)),
                FitFigures.of(fits, style));
    }

    private Text method() {
        return Text.of(
                        "{0}, fitted by least squares on ln J. A residual is ln(measured J / fitted J).",
                        "{0}, ajustement par moindres carrés sur ln J. Un résidu vaut ln(J mesuré / J ajusté).")
                .with(fits.get(0).calibration().friction().law().title());
    }

    private Style groups(Style style) {
        return style.forColumn(fits.stream()
                .flatMap(fit -> Stream.ofNullable(fit.group().key()))
                .flatMap(key -> Stream.ofNullable(key.measure()))
                .toList());
    }

    private TextTable summary(Style style, Style groups) {
        TextTable table = headed(
                style,
                0,
                parameter.label(),
                Text.of("95 % confidence interval", "intervalle de confiance à 95 %"),
                Fit.COUNT.label(),
                Fit.RMS.label());
        Quantity quantity = parameter.quantity();
        Style values = style.forColumn(
                fits.stream().map(fit -> quantity.of(fit.calibration().value())).toList());
        for (Fit fit : fits) {
            Calibration calibration = fit.calibration();
            String interval = fit.interval()
                    .map(range -> Text.of("{0} to {1}", "{0} à {1}")
                            .with(values.result(quantity.of(range.lower())), values.result(quantity.of(range.upper())))
                            .render(style))
                    .orElse("");
            table.row(cells(
                    fit,
                    groups,
                    values.result(quantity.of(calibration.value())),
                    interval,
                    String.valueOf(calibration.readings().size()),
                    style.result(Quantity.RATIO.of(calibration.rmsResidual()))));
        }
        return table;
    }

    private TextTable residuals(Style style, Style groups) {
        TextTable table = headed(
                style,
                2,
                Fit.ROW.label(),
                Parameters.FLOW.label(),
                Text.of("Reynolds"),
                Text.of("measured J", "J mesuré"),
                Fit.FITTED.label(),
                Fit.RESIDUAL.label());
        Style flows = style.forColumn(fits.stream()
                .flatMap(fit -> fit.group().readings().stream())
                .map(reading -> Quantity.FLOW.of(reading.flow()))
                .toList());
        for (Fit fit : fits) {
            for (int i = 0; i < fit.group().readings().size(); i++) {
                Reading reading = fit.group().readings().get(i);
                Result fitted = fit.withReading(Result.empty(), i);
                table.row(cells(
                        fit,
                        groups,
                        String.valueOf(fit.group().line(i)),
                        flows.result(Quantity.FLOW.of(reading.flow())),
                        style.result(Quantity.NUMBER.of(reading.reynolds())),
                        style.result(Quantity.GRADIENT.of(reading.gradient())),
                        style.result(Quantity.GRADIENT.of(fitted.number(Fit.FITTED))),
                        style.deviation(fitted.number(Fit.RESIDUAL))));
            }
        }
        return table;
    }

    private TextTable headed(Style style, int indent, Text... labels) {
        ReadingGroup.Key by = fits.get(0).group().key();
        Stream<Text> headings = Stream.concat(Stream.ofNullable(by).map(ReadingGroup.Key::column), Stream.of(labels));
        return new TextTable(indent)
                .rightAlignedFrom(by == null ? 0 : 1)
                .row(headings.map(style::heading).toList());
    }

    private static List<String> cells(Fit fit, Style groups, String... values) {
        return Stream.concat(
                        Stream.ofNullable(fit.group().key())
                                .map(key -> key.value().render(groups)),
                        Stream.of(values))
                .toList();
    }
}
