/** The Manning-Strickler friction law. */
module io.conduitflow.friction.manning {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.manning;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.manning.Manning;
}
