/** An application on four of Conduit's modules; core comes with the other three. */
module com.example.pipes {
    requires io.conduitflow.friction.colebrook;
    requires io.conduitflow.sections.circular;
    requires io.conduitflow.solvers;
}
