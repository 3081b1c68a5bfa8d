/** Calculation notes, SVG plots and HTML reports, in English and French. */
@SuppressWarnings("module") // The friends of the qualified export are built after this module.
module io.conduitflow.report {
    requires transitive io.conduitflow.core;
    requires transitive io.conduitflow.design;
    requires transitive io.conduitflow.solvers;
    requires io.conduitflow.units;
    requires static org.jspecify;

    exports io.conduitflow.report;
    exports io.conduitflow.report.drawing to
            io.conduitflow.web;
    exports io.conduitflow.report.series to
            io.conduitflow.questions;
    exports io.conduitflow.report.shared to
            io.conduitflow.questions;
    exports io.conduitflow.report.text to
            io.conduitflow.questions,
            io.conduitflow.web;
}
