package io.conduitflow.questions.kind;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.design.Reading;
import io.conduitflow.report.MoodyPlot;
import io.conduitflow.report.Property;
import io.conduitflow.report.Style;
import io.conduitflow.report.series.Curve;
import io.conduitflow.report.series.SeriesPlot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws how well some fits match their readings. */
final class FitFigures {
    private FitFigures() {}

    /** Returns the residuals against flow, and the Moody chart if the law has curves on it. */
    static List<String> of(List<Fit> fits, Style style) {
        FrictionLaw law = fits.get(0).calibration().friction().law();
        SeriesPlot residuals = new SeriesPlot(
                Text.of("residuals of the fit", "résidus du calage"),
                List.of(fits.get(0).shape().title(), law.title()),
                new SeriesPlot.Axis(Property.FLOW.label(), Quantity.FLOW),
                List.of(new SeriesPlot.Panel(
                        new SeriesPlot.Axis(Fit.RESIDUAL.label(), Quantity.RATIO),
                        fits.stream().map(FitFigures::residuals).toList())));
        List<String> figures = new ArrayList<>(List.of(residuals.svg(style)));
        if (MoodyPlot.canChart(law) && fits.get(0).calibration().parameter().quantity() == Quantity.ROUGHNESS) {
            MoodyPlot chart = MoodyPlot.of(law);
            for (Fit fit : fits) {
                chart = chart.withReadings(fit.group().name(), fit.group().readings());
            }
            figures.add(chart.svg(style));
        }
        return figures;
    }

    private static Curve residuals(Fit fit) {
        List<Reading> readings = fit.group().readings();
        return new Curve(
                fit.group().name(),
                Curve.Look.DOTS,
                IntStream.range(0, readings.size())
                        .mapToObj(i -> new Curve.Spot(
                                readings.get(i).flow(),
                                fit.calibration().residuals().get(i)))
                        .toList());
    }
}
