/** The local page and its server. It exports nothing to applications. */
@SuppressWarnings("module") // The friend of the qualified export is built after this module.
module io.conduitflow.web {
    requires io.conduitflow.questions;
    requires io.conduitflow.tables;
    requires io.conduitflow.units;
    requires jdk.httpserver;
    requires static org.jspecify;

    exports io.conduitflow.web to
            io.conduitflow.cli;
}
