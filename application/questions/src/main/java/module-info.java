/** Any question that the command answers, asked by named texts. */
@SuppressWarnings("module") // The friends of the qualified exports are built after this module.
module io.conduitflow.questions {
    requires transitive io.conduitflow.report;
    requires io.conduitflow.profiles;
    requires io.conduitflow.tables;
    requires io.conduitflow.units;
    requires static org.jspecify;

    exports io.conduitflow.questions;
    exports io.conduitflow.questions.form to
            io.conduitflow.web,
            io.conduitflow.cli;
    exports io.conduitflow.questions.json to
            io.conduitflow.web,
            io.conduitflow.cli;
    exports io.conduitflow.questions.kind to
            io.conduitflow.web,
            io.conduitflow.cli;
    exports io.conduitflow.questions.option to
            io.conduitflow.web,
            io.conduitflow.cli;
    exports io.conduitflow.questions.answer to
            io.conduitflow.web,
            io.conduitflow.cli;
    exports io.conduitflow.questions.plan to
            io.conduitflow.web,
            io.conduitflow.cli;
    exports io.conduitflow.questions.request to
            io.conduitflow.web,
            io.conduitflow.cli;
    exports io.conduitflow.questions.result to
            io.conduitflow.web,
            io.conduitflow.cli;
    exports io.conduitflow.questions.table to
            io.conduitflow.web,
            io.conduitflow.cli;
    exports io.conduitflow.questions.text to
            io.conduitflow.web,
            io.conduitflow.cli;
}
