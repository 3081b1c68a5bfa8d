/** The Swamee-Jain friction law. */
module io.conduitflow.friction.swameejain {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.swameejain;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.swameejain.SwameeJain;
}
