package io.conduitflow.cli.design;

import io.conduitflow.cli.output.AnswerText;
import io.conduitflow.cli.output.Grid;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.design.Calibration;
import io.conduitflow.design.Reading;
import io.conduitflow.report.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits as text: the fitted values first, then each reading's residual. */
final class FitsText {
    private final List<Fit> fits;
    private final ReadingGroup.@Nullable Key by;
    private final Style style;
    private final Style groups;

    FitsText(List<Fit> fits, Style style) {
        this.fits = fits;
        this.by = fits.get(0).group().key();
        this.style = style;
        this.groups = style.forColumn(fits.stream()
                .flatMap(fit -> Stream.ofNullable(fit.group().key()))
                .flatMap(key -> Stream.ofNullable(key.measure()))
                .toList());
    }

    String text(List<Text> assumptions) {
        Text method = Text.of(
                        "{0}, fitted by least squares on ln J. A residual is ln(measured J / fitted J).",
                        "{0}, ajustement par moindres carrés sur ln J. Un résidu vaut ln(J mesuré / J ajusté).")
                .with(fits.get(0).calibration().friction().law().title());
        String assumed = assumptions.isEmpty()
                ? ""
                : "\n" + AnswerText.assumed(assumptions).render(style) + "\n";
        return summary() + "\n" + method.render(style) + "\n\n" + residuals() + assumed;
    }

    private Grid summary() {
        Parameter parameter = fits.get(0).calibration().parameter();
        Grid grid = headed(
                0,
                parameter.label(),
                Text.of("95 % confidence interval", "intervalle de confiance à 95 %"),
                Text.of("readings", "mesures"),
                Text.of("RMS residual", "résidu quadratique"));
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
            grid.row(cells(
                    fit,
                    values.result(quantity.of(calibration.value())),
                    interval,
                    String.valueOf(calibration.readings().size()),
                    style.result(Quantity.RATIO.of(calibration.rmsResidual()))));
        }
        return grid;
    }

    private Grid residuals() {
        Grid grid = headed(
                2,
                Text.of("line", "ligne"),
                Parameters.FLOW.label(),
                Text.of("Reynolds"),
                Text.of("measured J", "J mesuré"),
                Text.of("fitted J", "J ajusté"),
                Text.of("residual", "résidu"));
        Style flows = style.forColumn(fits.stream()
                .flatMap(fit -> fit.group().readings().stream())
                .map(reading -> Quantity.FLOW.of(reading.flow()))
                .toList());
        for (Fit fit : fits) {
            for (int i = 0; i < fit.group().readings().size(); i++) {
                Reading reading = fit.group().readings().get(i);
                grid.row(cells(
                        fit,
                        String.valueOf(fit.group().line(i)),
                        flows.result(Quantity.FLOW.of(reading.flow())),
                        style.result(Quantity.NUMBER.of(reading.reynolds())),
                        style.result(Quantity.GRADIENT.of(reading.gradient())),
                        style.result(Quantity.GRADIENT.of(fit.fittedGradient(i))),
                        style.deviation(fit.calibration().residuals().get(i))));
            }
        }
        return grid;
    }

    private Grid headed(int indent, Text... labels) {
        List<String> headings = new ArrayList<>();
        if (by != null) {
            headings.add(style.heading(by.column()));
        }
        for (Text label : labels) {
            headings.add(style.heading(label));
        }
        return new Grid(indent).rightAlignedFrom(by == null ? 0 : 1).row(headings);
    }

    private List<String> cells(Fit fit, String... values) {
        ReadingGroup.Key key = fit.group().key();
        List<String> cells =
                new ArrayList<>(key == null ? List.of() : List.of(key.value().render(groups)));
        cells.addAll(List.of(values));
        return cells;
    }
}
