/** The Achour friction law. */
module io.conduitflow.friction.achour {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.achour;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.achour.Achour;
}
