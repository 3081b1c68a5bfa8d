package io.conduitflow.design.standard;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.product.Lining;
import io.conduitflow.core.product.MaterialProvider;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The built-in materials, as {@code materials.txt} lists them. */
public final class StandardMaterials implements MaterialProvider {
    private static final String SOURCE = "source ";

    private static final Parameter HAZEN_WILLIAMS_C = Parameter.of(
                    "hazen-williams-c",
                    Quantity.NUMBER,
                    Range.positive(),
                    Text.of("Hazen-Williams C", "C de Hazen-Williams"))
            .labelled(Text.of("Hazen-Williams C", "coefficient de Hazen-Williams"));

    @Override
    public List<Lining> materials() {
        Map<String, Text> sources = new HashMap<>();
        List<Lining> materials = new ArrayList<>();
        for (Entry entry : Entry.read("materials.txt")) {
            if (entry.heading().startsWith(SOURCE)) {
                sources.put(entry.heading().substring(SOURCE.length()), entry.text("description"));
            } else {
                materials.add(lining(entry, sources));
            }
        }
        return List.copyOf(materials);
    }

    private static Lining lining(Entry entry, Map<String, Text> sources) {
        Lining lining = Lining.of(entry.heading(), entry.text("description"));
        for (List<String> row : entry.rows()) {
            Parameter parameter = parameter(row.get(0));
            lining = lining.with(
                    parameter,
                    inSi(parameter, row.get(1)),
                    inSi(parameter, row.get(2)),
                    inSi(parameter, row.get(3)),
                    Objects.requireNonNull(sources.get(row.get(4)), row.get(4)));
        }
        return "new".equals(entry.fields().get("condition")) ? lining.whenNew() : lining;
    }

    private static Parameter parameter(String name) {
        return switch (name) {
            case "roughness" -> Parameters.ROUGHNESS;
            case "manning-n" -> Parameters.MANNING_N;
            case "hazen-williams-c" -> HAZEN_WILLIAMS_C;
            default -> throw new IllegalStateException("materials.txt names an unknown parameter: " + name);
        };
    }

    /** A roughness is in millimetres. Whole nanometres give the double nearest to the printed figure. */
    private static double inSi(Parameter parameter, String cell) {
        double figure = Double.parseDouble(cell);
        return parameter.quantity() == Quantity.ROUGHNESS ? Math.rint(figure * 1e6) / 1e9 : figure;
    }
}
