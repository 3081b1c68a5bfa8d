/** The Hazen-Williams friction law. */
module io.conduitflow.friction.hazenwilliams {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.hazenwilliams;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.hazenwilliams.HazenWilliams;
}
