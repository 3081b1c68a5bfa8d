package io.conduitflow.questions.read;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.design.Material;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.TradeWords;
import java.util.Objects;

/** Finds a material by its id or by a word of the trade. */
public final class MaterialReader {
    private MaterialReader() {}

    public static Material named(Plugins plugins, String name) {
        try {
            boolean isId = plugins.materials().stream()
                    .anyMatch(material -> material.id().equals(Spelling.canonical(name)));
            return Material.named(
                    plugins,
                    isId
                            ? name
                            : Objects.requireNonNullElse(
                                    TradeWords.standIn(name), TradeWords.id(Options.MATERIAL, name)));
        } catch (InvalidInputException unknown) {
            throw Spelling.unknown(
                    Options.MATERIAL.name(),
                    Text.of("no material is named {0}", "aucun matériau ne s’appelle {0}"),
                    name,
                    Material.all(plugins).stream().map(Material::id).toList());
        }
    }
}
