/** The Keulegan friction law. */
module io.conduitflow.friction.keulegan {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.keulegan;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.keulegan.Keulegan;
}
