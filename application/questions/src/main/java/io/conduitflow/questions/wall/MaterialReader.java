package io.conduitflow.questions.wall;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.design.Material;
import io.conduitflow.design.standard.MaterialNames;
import io.conduitflow.questions.option.Options;

/** Finds a material by any of its names, or the one that stands in for a wall with no figures of its own. */
public final class MaterialReader {
    private MaterialReader() {}

    public static Material named(Plugins plugins, String name) {
        try {
            String standIn = MaterialNames.standIn(name);
            return Material.named(plugins, standIn == null || isInstalled(plugins, name) ? name : standIn);
        } catch (InvalidInputException unknown) {
            throw Spelling.unknown(
                    Options.MATERIAL.name(),
                    Text.of("no material is named {0}", "aucun matériau ne s’appelle {0}"),
                    name,
                    Material.all(plugins).stream().map(Material::id).toList());
        }
    }

    private static boolean isInstalled(Plugins plugins, String name) {
        return plugins.materials().stream().anyMatch(material -> material.id().equals(Spelling.canonical(name)));
    }
}
