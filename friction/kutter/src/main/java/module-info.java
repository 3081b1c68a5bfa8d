/** The Ganguillet-Kutter friction law. */
module io.conduitflow.friction.kutter {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.kutter;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.kutter.Kutter;
}
