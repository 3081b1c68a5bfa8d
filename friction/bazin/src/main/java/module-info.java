/** The Bazin friction law. */
module io.conduitflow.friction.bazin {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.bazin;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.bazin.Bazin;
}
