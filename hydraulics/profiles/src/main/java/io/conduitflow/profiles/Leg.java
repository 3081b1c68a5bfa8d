package io.conduitflow.profiles;

import java.util.function.DoubleUnaryOperator;

/** A stretch of one class, between two distances from its control. */
record Leg(
        CurveClass curveClass, double from, double to, double startDepth, double endDepth, DoubleUnaryOperator depths) {
    static Leg straight(CurveClass curveClass, double from, double to, double startDepth, double endDepth) {
        double rate = startDepth == endDepth ? 0 : (endDepth - startDepth) / (to - from);
        return new Leg(curveClass, from, to, startDepth, endDepth, distance -> startDepth + rate * (distance - from));
    }

    double depthAt(double distance) {
        if (distance <= from || distance >= to) {
            return distance <= from ? startDepth : endDepth;
        }
        double depth = depths.applyAsDouble(distance);
        return Math.max(Math.min(startDepth, endDepth), Math.min(Math.max(startDepth, endDepth), depth));
    }
}
