/** The exact solvers and the published methods, for any section under any friction law. */
@SuppressWarnings("module") // The friends of the qualified export are built after this module.
module io.conduitflow.solvers {
    requires transitive io.conduitflow.core;
    requires static org.jspecify;

    exports io.conduitflow.solvers;
    exports io.conduitflow.solvers.shared to
            io.conduitflow.profiles,
            io.conduitflow.design,
            io.conduitflow.report,
            io.conduitflow.questions;

    provides io.conduitflow.core.method.Method with
            io.conduitflow.solvers.method.Iteration,
            io.conduitflow.solvers.method.LakehalCorrected,
            io.conduitflow.solvers.method.LakehalExplicit,
            io.conduitflow.solvers.method.LakehalGeneral,
            io.conduitflow.solvers.method.LakehalRough,
            io.conduitflow.solvers.method.Larhyss,
            io.conduitflow.solvers.method.RoughModel;
}
