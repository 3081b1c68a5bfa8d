/** Reads and writes numbers with their units. */
@SuppressWarnings("module") // The friends of the qualified exports are built after this module.
module io.conduitflow.units {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.units;
    exports io.conduitflow.units.notation to
            io.conduitflow.tables,
            io.conduitflow.report,
            io.conduitflow.questions,
            io.conduitflow.web,
            io.conduitflow.cli;
    exports io.conduitflow.units.number to
            io.conduitflow.tables,
            io.conduitflow.questions,
            io.conduitflow.web,
            io.conduitflow.cli;
}
