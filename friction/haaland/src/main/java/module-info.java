/** The Haaland friction law. */
module io.conduitflow.friction.haaland {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.haaland;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.haaland.Haaland;
}
