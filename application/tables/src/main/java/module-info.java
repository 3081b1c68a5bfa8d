/** CSV files and workbooks, in and out. It exports nothing to applications. */
@SuppressWarnings("module") // The friends of the qualified exports are built after this module.
module io.conduitflow.tables {
    requires io.conduitflow.core;
    requires io.conduitflow.units;
    requires java.xml;
    requires static org.jspecify;

    exports io.conduitflow.tables to
            io.conduitflow.questions,
            io.conduitflow.web,
            io.conduitflow.cli;
    exports io.conduitflow.tables.column to
            io.conduitflow.questions,
            io.conduitflow.web,
            io.conduitflow.cli;
}
