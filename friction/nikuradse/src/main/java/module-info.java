/** The Nikuradse friction law. */
module io.conduitflow.friction.nikuradse {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.nikuradse;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.nikuradse.Nikuradse;
}
