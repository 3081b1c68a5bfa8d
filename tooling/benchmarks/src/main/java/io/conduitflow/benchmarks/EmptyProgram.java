package io.conduitflow.benchmarks;

/** The least that any Java program costs. */
public final class EmptyProgram {
    private EmptyProgram() {}

    /** Does nothing. */
    public static void main(String[] args) {}
}
