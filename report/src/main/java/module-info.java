/** Calculation notes, SVG plots and HTML reports, in English and French. */
module io.conduitflow.report {
    requires transitive io.conduitflow.core;
    requires transitive io.conduitflow.design;
    requires transitive io.conduitflow.solvers;
    requires static org.jspecify;

    exports io.conduitflow.report;
}
