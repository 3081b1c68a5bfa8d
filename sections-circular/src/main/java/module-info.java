/** The circular pipe. */
module io.conduitflow.sections.circular {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.sections.circular;

    provides io.conduitflow.core.geometry.Shape with
            io.conduitflow.sections.circular.Circular;
    provides io.conduitflow.core.method.Method with
            io.conduitflow.sections.circular.method.SineRelation;
}
