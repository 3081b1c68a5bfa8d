package io.conduitflow.cli.units;

/**
 * A quantity that was read from text.
 *
 * @param value in the library's unit; always finite
 * @param hasUnit whether the text said its unit, which rules out a slip such as millimetres typed as metres
 */
public record Reading(double value, boolean hasUnit) {}
