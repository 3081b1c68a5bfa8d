package io.conduitflow.report.svg;

/**
 * A place on the canvas.
 *
 * @param x from the left
 * @param y from the top
 */
public record Pixel(double x, double y) {}
