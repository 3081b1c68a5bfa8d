module com.example.horseshoe {
    requires io.conduitflow.core;

    provides io.conduitflow.core.geometry.Shape with
            com.example.horseshoe.Horseshoe;
}
