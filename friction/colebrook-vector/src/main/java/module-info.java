/** Colebrook's friction factor over arrays, on the processor's vector unit. Optional: the numbers are the same without it. */
module io.conduitflow.friction.colebrookvector {
    requires io.conduitflow.core;
    requires jdk.incubator.vector;
    requires static org.jspecify;

    provides io.conduitflow.core.friction.FrictionKernel with
            io.conduitflow.friction.colebrookvector.VectorKernel;
}
