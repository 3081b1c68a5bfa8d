/** Water surface profiles and hydraulic jumps, for any section under any friction law. */
module io.conduitflow.profiles {
    requires transitive io.conduitflow.solvers;
    requires static org.jspecify;

    exports io.conduitflow.profiles;
}
