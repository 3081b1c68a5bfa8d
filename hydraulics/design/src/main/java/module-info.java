/** From an answer to a design: real sizes, materials, end losses, calibration, uncertainty and rating tables. */
module io.conduitflow.design {
    requires transitive io.conduitflow.solvers;
    requires static org.jspecify;

    exports io.conduitflow.design;

    provides io.conduitflow.core.product.CatalogueProvider with
            io.conduitflow.design.standard.StandardSizes;
    provides io.conduitflow.core.product.MaterialProvider with
            io.conduitflow.design.standard.StandardMaterials;
}
