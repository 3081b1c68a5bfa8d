/** The exact solvers and the published methods, for any section under any friction law. */
module io.conduitflow.solvers {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.solvers;
}
