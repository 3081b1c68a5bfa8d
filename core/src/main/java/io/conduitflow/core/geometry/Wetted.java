package io.conduitflow.core.geometry;

/**
 * The part of a section that lies under water.
 *
 * @param area A, in m²
 * @param perimeter P, the length of wetted wall, in m
 * @param surfaceWidth B, the width of the free surface, in m; zero in a full conduit
 */
public record Wetted(double area, double perimeter, double surfaceWidth) {
    /** Returns Rh = A/P, or zero where nothing is wet. */
    public double hydraulicRadius() {
        return area == 0 ? 0 : area / perimeter;
    }

    /** Returns Dh = 4A/P. */
    public double hydraulicDiameter() {
        return 4 * hydraulicRadius();
    }
}
