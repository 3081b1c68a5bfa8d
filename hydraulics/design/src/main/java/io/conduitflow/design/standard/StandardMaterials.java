package io.conduitflow.design.standard;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.product.Lining;
import io.conduitflow.core.product.MaterialProvider;
import java.util.ArrayList;
import java.util.List;

/** The built-in materials, each as (least, usual, greatest). */
public final class StandardMaterials implements MaterialProvider {
    private static final Parameter HAZEN_WILLIAMS_C = Parameter.of(
                    "hazen-williams-c",
                    Quantity.NUMBER,
                    Range.positive(),
                    Text.of("Hazen-Williams C", "C de Hazen-Williams"))
            .labelled(Text.of("Hazen-Williams C", "coefficient de Hazen-Williams"));

    private static final Text EPANET = Text.of(
            "EPANET manual, roughness coefficients for new pipe",
            "manuel d’EPANET, coefficients de rugosité des tuyaux neufs");
    private static final Text HANDBOOK = Text.of(
            "the fluids library (friction.py), which cites the Handbook of Hydraulic Resistance, 4th edition",
            "bibliothèque fluids (friction.py), qui cite le Handbook of Hydraulic Resistance, 4e édition");
    private static final Text MANNING_TABLES = Text.of(
            "the fluids library (open_flow.py), tables of Manning's n",
            "bibliothèque fluids (open_flow.py), tables du coefficient de Manning");
    private static final Text LINED_METAL = Text.of(
            "a table of Colebrook-White roughness values (Scribd document 606782106), metal pipe with a spun lining",
            "table de rugosités de Colebrook-White (document Scribd 606782106), tuyau métallique à revêtement centrifugé");
    private static final Text SOLIDOS = Text.of(
            "SOLIDOS manual, Manning's n of cement-lined iron pipe",
            "manuel de SOLIDOS, coefficient de Manning de la fonte revêtue de ciment");
    private static final Text BOESCH = Text.of(
            "Boesch Engineering's friction loss table, cement-lined iron pipe",
            "table de pertes de charge de Boesch Engineering, fonte revêtue de ciment");
    private static final Text ADOPTION = Text.of(
            "design values of Sewers for Adoption, taken second-hand from CivilWeb",
            "valeurs de calcul de Sewers for Adoption, citées d’après CivilWeb");

    @Override
    public List<Lining> materials() {
        List<Lining> all = new ArrayList<>(cementBased());
        all.addAll(metals());
        all.addAll(otherPipes());
        all.addAll(sewers());
        all.addAll(channels());
        return List.copyOf(all);
    }

    private static List<Lining> cementBased() {
        return List.of(
                newWall(
                        "concrete",
                        "new concrete or concrete-lined pipe",
                        "tuyau neuf en béton ou revêtu de béton",
                        roughness(0.3048, 0.96, 3.048, EPANET),
                        n(0.011, 0.013, 0.014),
                        c(120, 130, 140)),
                newWall(
                        "concrete-smooth",
                        "finished concrete, smoothed joints",
                        "béton lissé, joints ragréés",
                        roughness(0.15, 0.23, 0.35, HANDBOOK),
                        n(0.011, 0.012, 0.014)),
                newWall(
                        "concrete-rough",
                        "concrete from rough wooden forms",
                        "béton brut de coffrage en bois",
                        roughness(1, 2, 4, HANDBOOK),
                        n(0.015, 0.017, 0.020)),
                newWall(
                        "shotcrete",
                        "sprayed concrete, not smoothed",
                        "béton projeté, non lissé",
                        roughness(3, 4.2, 6, HANDBOOK),
                        n(0.016, 0.019, 0.023)),
                newWall(
                        "cement-mortar",
                        "cement mortar plaster",
                        "enduit au mortier de ciment",
                        roughness(0.05, 0.1, 0.22, HANDBOOK),
                        n(0.011, 0.013, 0.015)),
                newWall(
                        "asbestos-cement",
                        "new asbestos cement",
                        "amiante-ciment neuf",
                        roughness(0.05, 0.071, 0.1, HANDBOOK)));
    }

    private static List<Lining> metals() {
        return List.of(
                newWall(
                        "steel",
                        "new steel",
                        "acier neuf",
                        roughness(0.02, 0.045, 0.1, HANDBOOK),
                        n(0.010, 0.012, 0.014),
                        c(140, 145, 150)),
                wall(
                        "steel-corroded",
                        "steel after years of use, corroded or lightly scaled",
                        "acier usagé, corrodé ou légèrement entartré",
                        roughness(0.15, 0.39, 1, HANDBOOK)),
                newWall(
                        "steel-riveted",
                        "riveted steel, not corroded",
                        "acier riveté, non corrodé",
                        roughness(0.6, 0.65, 0.7, HANDBOOK),
                        n(0.013, 0.016, 0.017)),
                newWall(
                        "galvanised-steel",
                        "galvanised steel or iron",
                        "acier ou fer galvanisé",
                        roughness(0.1, 0.12, 0.15, HANDBOOK),
                        n(0.013, 0.016, 0.017),
                        c(120, 120, 120)),
                newWall(
                        "cast-iron",
                        "new cast iron",
                        "fonte neuve",
                        roughness(0.25908, 0.25908, 0.25908, EPANET),
                        n(0.011, 0.014, 0.016),
                        c(130, 135, 140)),
                newWall(
                        "cast-iron-coated",
                        "cast iron coated with asphalt",
                        "fonte revêtue de bitume",
                        roughness(0.12, 0.19, 0.3, HANDBOOK),
                        n(0.010, 0.013, 0.014)),
                wall(
                        "cast-iron-corroded",
                        "used and corroded cast iron",
                        "fonte usagée et corrodée",
                        roughness(1, 1.2, 1.5, HANDBOOK)),
                newWall(
                        "ductile-iron",
                        "new ductile iron, lined with cement mortar",
                        "fonte ductile neuve, revêtue de mortier de ciment",
                        roughness(0.03, 0.03, 0.03, LINED_METAL),
                        value(Parameters.MANNING_N, 0.011, 0.013, 0.015, SOLIDOS),
                        value(HAZEN_WILLIAMS_C, 140, 140, 140, BOESCH)),
                newWall(
                        "copper",
                        "smooth copper or brass",
                        "cuivre ou laiton lisse",
                        roughness(0.0015, 0.0039, 0.01, HANDBOOK),
                        n(0.009, 0.010, 0.013)),
                newWall(
                        "corrugated-metal",
                        "corrugated metal storm drain",
                        "buse métallique ondulée",
                        n(0.021, 0.024, 0.030)));
    }

    private static List<Lining> otherPipes() {
        return List.of(
                newWall(
                        "plastic",
                        "new plastic, such as PVC or PE",
                        "plastique neuf, tel que PVC ou PE",
                        roughness(0.001524, 0.001524, 0.001524, EPANET),
                        value(Parameters.MANNING_N, 0.011, 0.013, 0.015, EPANET),
                        c(140, 145, 150)),
                newWall("glass", "glass", "verre", roughness(0.0015, 0.0039, 0.01, HANDBOOK), n(0.009, 0.010, 0.013)),
                newWall(
                        "vitrified-clay",
                        "vitrified clay sewer",
                        "égout en grès vernissé",
                        roughness(1.4, 1.4, 1.4, HANDBOOK),
                        n(0.011, 0.014, 0.017),
                        c(110, 110, 110)),
                newWall(
                        "wood",
                        "wooden staves",
                        "douves de bois",
                        roughness(0.6, 0.6, 0.6, HANDBOOK),
                        n(0.010, 0.012, 0.014)));
    }

    private static List<Lining> sewers() {
        return List.of(
                wall(
                        "sewer-storm",
                        "storm sewer in service, of any material",
                        "collecteur d’eaux pluviales en service, de tout matériau",
                        roughness(0.6, 0.6, 0.6, ADOPTION)),
                wall(
                        "sewer-foul",
                        "foul sewer in service, of any material",
                        "collecteur d’eaux usées en service, de tout matériau",
                        roughness(1.5, 1.5, 1.5, ADOPTION)));
    }

    private static List<Lining> channels() {
        return List.of(
                wall("brick", "brick in cement mortar", "brique au mortier de ciment", n(0.012, 0.015, 0.018)),
                wall("masonry", "cemented rubble masonry", "maçonnerie de moellons jointoyés", n(0.017, 0.025, 0.030)),
                wall(
                        "riprap",
                        "gravel bed between banks of riprap",
                        "fond de gravier, berges en enrochement",
                        n(0.023, 0.033, 0.036)),
                wall(
                        "earth",
                        "straight earth channel, clean and weathered",
                        "canal en terre rectiligne, propre et vieilli",
                        n(0.018, 0.022, 0.025)),
                wall(
                        "gravel",
                        "straight gravel channel, clean",
                        "canal en gravier rectiligne, propre",
                        n(0.022, 0.025, 0.030)),
                wall(
                        "grass",
                        "straight earth channel with short grass",
                        "canal en terre rectiligne, à herbe courte",
                        n(0.022, 0.027, 0.033)),
                wall(
                        "rock",
                        "even cut in rock",
                        "déblai rocheux régulier",
                        roughness(100, 120, 140, HANDBOOK),
                        n(0.025, 0.035, 0.040)),
                wall(
                        "natural-stream",
                        "clean, straight stream on a plain",
                        "cours d’eau de plaine, propre et rectiligne",
                        n(0.025, 0.030, 0.033)));
    }

    private static Lining wall(String id, String english, String french, Lining.Figure... values) {
        Lining lining = Lining.of(id, Text.of(english, french));
        for (Lining.Figure value : values) {
            lining = lining.with(
                    value.parameter(),
                    value.range().lower(),
                    value.usual(),
                    value.range().upper(),
                    value.source());
        }
        return lining;
    }

    private static Lining newWall(String id, String english, String french, Lining.Figure... values) {
        return wall(id, english, french, values).whenNew();
    }

    private static Lining.Figure roughness(double least, double usual, double greatest, Text source) {
        return value(Parameters.ROUGHNESS, metres(least), metres(usual), metres(greatest), source);
    }

    /** Whole nanometres give the double nearest to the printed figure. */
    private static double metres(double millimetres) {
        return Math.rint(millimetres * 1e6) / 1e9;
    }

    private static Lining.Figure n(double least, double usual, double greatest) {
        return value(Parameters.MANNING_N, least, usual, greatest, MANNING_TABLES);
    }

    private static Lining.Figure c(double least, double usual, double greatest) {
        return value(HAZEN_WILLIAMS_C, least, usual, greatest, EPANET);
    }

    private static Lining.Figure value(Parameter parameter, double least, double usual, double greatest, Text source) {
        return new Lining.Figure(parameter, usual, Range.between(least, greatest), source);
    }
}
