package io.conduitflow.report.drawing;

import io.conduitflow.core.friction.Regime;
import io.conduitflow.core.shared.RegimeLimits;
import io.conduitflow.report.svg.Frame;
import io.conduitflow.report.svg.Pixel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * Shades the three turbulent zones of a Moody chart, between the limits of {@link Regime}.
 *
 * @param frame f against Re
 * @param law f from Re and ε/Dh
 * @param first the Reynolds number at which the zones start
 */
public record MoodyZones(Frame frame, DoubleBinaryOperator law, double first) {
    public static final String SMOOTH = "#7fd1b0";
    public static final String TRANSITION = "#fbf3d5";
    public static final String ROUGH = "#e4edf7";

    /** The smooth zone is thinner than the smooth wall's own line, so its colour shows under that line too. */
    private static final double MARGIN = 0.95;

    public void draw() {
        List<Pixel> smoothWall = edge(reynolds -> MARGIN * law.applyAsDouble(reynolds, 0));
        List<Pixel> smoothLimit = edge(this::lastSmooth);
        // εV/ν is Re·ε/Dh.
        List<Pixel> roughLimit = edge(reynolds -> law.applyAsDouble(reynolds, RegimeLimits.FIRST_ROUGH / reynolds));
        shade(roughLimit, edge(reynolds -> frame.y().greatest()), ROUGH);
        shade(smoothLimit, roughLimit, TRANSITION);
        shade(smoothWall, smoothLimit, SMOOTH);
    }

    /** εu/ν is Re·√(f/8)·ε/Dh, and f hardly moves, so two substitutions settle it. */
    private double lastSmooth(double reynolds) {
        double factor = law.applyAsDouble(reynolds, 0);
        for (int i = 0; i < 2; i++) {
            factor = law.applyAsDouble(reynolds, RegimeLimits.LAST_SMOOTH / (reynolds * Math.sqrt(factor / 8)));
        }
        return factor;
    }

    private List<Pixel> edge(DoubleUnaryOperator factor) {
        double top = frame.y().greatest();
        return frame.sampled(first, frame.x().greatest(), reynolds -> {
            double value = factor.applyAsDouble(reynolds);
            return value < top ? Math.max(value, frame.y().least()) : top;
        });
    }

    private void shade(List<Pixel> lower, List<Pixel> upper, String colour) {
        List<Pixel> outline = new ArrayList<>(upper);
        Collections.reverse(outline);
        outline.addAll(lower);
        frame.canvas().fill(outline, colour);
    }
}
