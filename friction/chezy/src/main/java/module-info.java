/** The Chézy friction law. */
module io.conduitflow.friction.chezy {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.chezy;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.chezy.Chezy;
}
