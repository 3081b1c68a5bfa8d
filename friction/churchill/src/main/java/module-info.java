/** The Churchill friction law. */
module io.conduitflow.friction.churchill {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.churchill;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.churchill.Churchill;
}
