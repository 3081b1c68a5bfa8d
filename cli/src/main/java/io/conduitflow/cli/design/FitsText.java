package io.conduitflow.cli.design;

import io.conduitflow.cli.output.AnswerText;
import io.conduitflow.cli.output.Grid;
import io.conduitflow.cli.units.Quantities;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.design.Calibration;
import io.conduitflow.design.Reading;
import io.conduitflow.report.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits as text: the fitted values first, then each reading's residual. */
final class FitsText {
    private final List<Fit> fits;
    private final @Nullable String by;
    private final Style style;

    FitsText(List<Fit> fits, @Nullable String by, Style style) {
        this.fits = fits;
        this.by = by;
        this.style = style;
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
        for (Fit fit : fits) {
            Calibration calibration = fit.calibration();
            Quantity quantity = parameter.quantity();
            String interval = fit.interval()
                    .map(range -> Text.of("{0} to {1}", "{0} à {1}")
                            .with(style.result(quantity.of(range.lower())), style.result(quantity.of(range.upper())))
                            .render(style))
                    .orElse("");
            grid.row(cells(
                    fit,
                    style.result(quantity.of(calibration.value())),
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
        for (Fit fit : fits) {
            for (int i = 0; i < fit.group().readings().size(); i++) {
                Reading reading = fit.group().readings().get(i);
                grid.row(cells(
                        fit,
                        String.valueOf(fit.group().line(i)),
                        style.result(Quantity.FLOW.of(reading.flow())),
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
            headings.add(style.heading(Text.of("{0}").with(Quantities.excerpt(by))));
        }
        for (Text label : labels) {
            headings.add(style.heading(label));
        }
        return new Grid(indent).rightAlignedFrom(by == null ? 0 : 1).row(headings);
    }

    private List<String> cells(Fit fit, String... values) {
        List<String> cells = new ArrayList<>(
                by == null ? List.of() : List.of(Quantities.excerpt(fit.group().label())));
        cells.addAll(List.of(values));
        return cells;
    }
}
