/** Any surveyed section, from its points. */
module io.conduitflow.sections.polygon {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.sections.polygon;

    provides io.conduitflow.core.geometry.Shape with
            io.conduitflow.sections.polygon.Polygon;
}
