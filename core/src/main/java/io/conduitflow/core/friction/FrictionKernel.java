package io.conduitflow.core.friction;

/**
 * An optional service that computes one law's friction factors over arrays faster than the law does alone. It is found
 * beside core, on the module path or the class path, and one that cannot load on this Java is passed over.
 */
public interface FrictionKernel {
    /** Returns the id of the law that this kernel computes. */
    String lawId();

    /**
     * Writes what the law's {@link FrictionLaw#frictionFactor} gives for each element, to 10⁻¹⁴. The arrays have one
     * length, and the result may be one of the inputs.
     *
     * @param law the law itself, for the elements that the kernel leaves to it
     */
    void frictionFactors(FrictionLaw law, double[] reynolds, double[] relativeRoughness, double[] result);
}
