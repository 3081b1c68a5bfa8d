/** The Pavlovsky friction law. */
module io.conduitflow.friction.pavlovsky {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.pavlovsky;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.pavlovsky.Pavlovsky;
}
