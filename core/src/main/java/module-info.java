/** The service interfaces for shapes, laws, methods, catalogues and materials, the values that cross them, and plugin discovery. */
@SuppressWarnings("module") // The friends of the qualified exports are built after this module.
module io.conduitflow.core {
    requires static org.jspecify;

    exports io.conduitflow.core;
    exports io.conduitflow.core.friction;
    exports io.conduitflow.core.geometry;
    exports io.conduitflow.core.method;
    exports io.conduitflow.core.plugin;
    exports io.conduitflow.core.product;
    exports io.conduitflow.core.numeric to
            io.conduitflow.profiles,
            io.conduitflow.solvers,
            io.conduitflow.design;
    exports io.conduitflow.core.shared to
            io.conduitflow.solvers,
            io.conduitflow.report,
            io.conduitflow.questions,
            io.conduitflow.web;
    exports io.conduitflow.core.resource to
            io.conduitflow.design,
            io.conduitflow.tables,
            io.conduitflow.report,
            io.conduitflow.questions;
    exports io.conduitflow.core.spelling to
            io.conduitflow.design,
            io.conduitflow.units,
            io.conduitflow.tables,
            io.conduitflow.questions,
            io.conduitflow.web,
            io.conduitflow.cli;

    uses io.conduitflow.core.friction.FrictionKernel;
    uses io.conduitflow.core.friction.FrictionLaw;
    uses io.conduitflow.core.geometry.Shape;
    uses io.conduitflow.core.method.Method;
    uses io.conduitflow.core.product.CatalogueProvider;
    uses io.conduitflow.core.product.MaterialProvider;
}
