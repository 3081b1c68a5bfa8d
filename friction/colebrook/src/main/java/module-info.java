/** The Colebrook-White friction law, with laminar flow below it. */
module io.conduitflow.friction.colebrook {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.friction.colebrook;

    provides io.conduitflow.core.friction.FrictionLaw with
            io.conduitflow.friction.colebrook.Colebrook;
}
