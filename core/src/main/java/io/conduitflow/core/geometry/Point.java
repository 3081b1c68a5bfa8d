package io.conduitflow.core.geometry;

/**
 * A point of a cross-section.
 *
 * @param station the distance across the section, in m
 * @param elevation the level, in m
 */
public record Point(double station, double elevation) {}
