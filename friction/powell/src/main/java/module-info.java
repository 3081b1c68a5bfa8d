/** The Powell friction law. */
module io.conduitflow.friction.powell {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.powell;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.powell.Powell;
}
