/** From an answer to a design: real sizes, materials, end losses, calibration, uncertainty and rating tables. */
@SuppressWarnings("module") // The friend of the qualified export is built after this module.
module io.conduitflow.design {
    requires transitive io.conduitflow.solvers;
    requires static org.jspecify;

    exports io.conduitflow.design;
    exports io.conduitflow.design.standard to
            io.conduitflow.questions;

    provides io.conduitflow.core.product.CatalogueProvider with
            io.conduitflow.design.standard.StandardSizes;
    provides io.conduitflow.core.product.MaterialProvider with
            io.conduitflow.design.standard.StandardMaterials;
}
