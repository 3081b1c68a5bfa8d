/** From an answer to a design: real sizes, materials, end losses, calibration, uncertainty and rating tables. */
module io.conduitflow.design {
    requires transitive io.conduitflow.solvers;
    requires static org.jspecify;

    exports io.conduitflow.design;
}
