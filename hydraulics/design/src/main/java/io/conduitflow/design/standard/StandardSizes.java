package io.conduitflow.design.standard;

import io.conduitflow.core.Text;
import io.conduitflow.core.product.CatalogueProvider;
import io.conduitflow.core.product.SizeSeries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The built-in catalogues, in millimetres as their sources print them. */
public final class StandardSizes implements CatalogueProvider {
    @Override
    public List<SizeSeries> catalogues() {
        return List.of(
                nominal(),
                sdr11(),
                sdr17(),
                schedule40(),
                eggs(),
                SewerSizes.unitedStates(),
                SewerSizes.unitedKingdom(),
                SewerSizes.pvcSn4(),
                SewerSizes.pvcSn8(),
                SewerSizes.pvcSdr35());
    }

    private static SizeSeries nominal() {
        int[] bores = {
            100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1100, 1200, 1400, 1500, 1600,
            1800, 2000, 2200, 2400, 2600, 2800, 3000
        };
        List<Pipe> sizes = new ArrayList<>();
        for (int bore : bores) {
            sizes.add(new Pipe("DN " + bore, bore, 0));
        }
        return Pipe.series(
                "dn",
                Text.of(
                        "pipes whose bore is their nominal size",
                        "tuyaux dont le diamètre intérieur est le diamètre nominal"),
                Text.of(
                        "preferred DN values of ISO 6708:1995, taken second-hand from an extract",
                        "valeurs préférentielles de DN de l’ISO 6708:1995, citées d’après un extrait"),
                sizes);
    }

    private static SizeSeries sdr11() {
        return polyethylene(11, new double[][] {
            {20, 2.0},
            {25, 2.3},
            {32, 3.0},
            {40, 3.7},
            {50, 4.6},
            {63, 5.8},
            {75, 6.8},
            {90, 8.2},
            {110, 10.0},
            {125, 11.4},
            {140, 12.7},
            {160, 14.6},
            {180, 16.4},
            {200, 18.2},
            {225, 20.5},
            {250, 22.7},
            {280, 25.4},
            {315, 28.6},
            {355, 32.2},
            {400, 36.3},
            {450, 40.9},
            {500, 45.4},
            {560, 50.8},
            {630, 57.2},
            {710, 64.5},
            {800, 72.6},
            {900, 81.7}
        });
    }

    private static SizeSeries sdr17() {
        return polyethylene(17, new double[][] {
            {32, 2.0},
            {40, 2.4},
            {50, 3.0},
            {63, 3.8},
            {75, 4.5},
            {90, 5.4},
            {110, 6.6},
            {125, 7.4},
            {140, 8.3},
            {160, 9.5},
            {180, 10.7},
            {200, 11.9},
            {225, 13.4},
            {250, 14.8},
            {280, 16.6},
            {315, 18.7},
            {355, 21.1},
            {400, 23.7},
            {450, 26.7},
            {500, 29.7},
            {560, 33.2},
            {630, 37.4},
            {710, 42.1},
            {800, 47.4},
            {900, 53.5},
            {1000, 59.3}
        });
    }

    /** Where AS/NZS 4130 and GB/T 13663.2 differ above 250 mm, the wall is the thicker, so the bore holds under both. */
    private static SizeSeries polyethylene(int ratio, double[][] outsideAndWall) {
        List<Pipe> sizes = new ArrayList<>();
        for (double[] row : outsideAndWall) {
            sizes.add(Pipe.byOutside((int) row[0], row[1]));
        }
        return Pipe.series(
                "pe100-sdr" + ratio,
                Text.of(
                                "PE100 pressure pipes, SDR {0}: outside diameter less twice the least wall",
                                "tubes PE100 sous pression, SDR {0} : diamètre extérieur moins deux épaisseurs minimales")
                        .with(ratio),
                Text.of(
                        "VESBO's HDPE brochure to 250 mm; above, the thicker wall of AS/NZS 4130 and GB/T 13663.2, taken second-hand",
                        "brochure PEHD de VESBO jusqu’à 250 mm ; au-delà, la plus forte épaisseur de l’AS/NZS 4130 et de la GB/T 13663.2, citées d’après des sources secondaires"),
                sizes);
    }

    private static SizeSeries schedule40() {
        return Pipe.series(
                "steel-sch40",
                Text.of(
                        "steel pipes, schedule 40: outside diameter less twice the wall",
                        "tubes d’acier de la série 40 : diamètre extérieur moins deux épaisseurs"),
                Text.of(
                        "the fluids library (piping.py), which cites ASME B36.10M-2004",
                        "bibliothèque fluids (piping.py), qui cite l’ASME B36.10M-2004"),
                List.of(
                        new Pipe("NPS 1/8", 10.3, 1.73),
                        new Pipe("NPS 1/4", 13.7, 2.24),
                        new Pipe("NPS 3/8", 17.1, 2.31),
                        new Pipe("NPS 1/2", 21.3, 2.77),
                        new Pipe("NPS 3/4", 26.7, 2.87),
                        new Pipe("NPS 1", 33.4, 3.38),
                        new Pipe("NPS 1-1/4", 42.2, 3.56),
                        new Pipe("NPS 1-1/2", 48.3, 3.68),
                        new Pipe("NPS 2", 60.3, 3.91),
                        new Pipe("NPS 2-1/2", 73, 5.16),
                        new Pipe("NPS 3", 88.9, 5.49),
                        new Pipe("NPS 3-1/2", 101.6, 5.74),
                        new Pipe("NPS 4", 114.3, 6.02),
                        new Pipe("NPS 5", 141.3, 6.55),
                        new Pipe("NPS 6", 168.3, 7.11),
                        new Pipe("NPS 8", 219.1, 8.18),
                        new Pipe("NPS 10", 273, 9.27),
                        new Pipe("NPS 12", 323.8, 10.31),
                        new Pipe("NPS 14", 355.6, 11.13),
                        new Pipe("NPS 16", 406.4, 12.7),
                        new Pipe("NPS 18", 457, 14.27),
                        new Pipe("NPS 20", 508, 15.09),
                        new Pipe("NPS 24", 610, 17.48),
                        new Pipe("NPS 32", 813, 17.48),
                        new Pipe("NPS 34", 864, 17.48),
                        new Pipe("NPS 36", 914, 19.05)));
    }

    private static SizeSeries eggs() {
        SizeSeries series = SizeSeries.of(
                "egg",
                Text.of("2:3 egg sewers, by width and height", "ovoïdes 2:3, par largeur et hauteur"),
                Text.of(
                        "German standard sections of O. Schöberlein's sewer tables, taken second-hand from their contents",
                        "sections normalisées allemandes des tables d’égouts d’O. Schöberlein, citées d’après leur sommaire"));
        for (int width : new int[] {500, 600, 700, 800, 900, 1000, 1200, 1400, 1600}) {
            int height = width * 3 / 2;
            Map<String, Double> dimensions = new LinkedHashMap<>();
            dimensions.put("width", width / 1000.0);
            dimensions.put("height", height / 1000.0);
            series = series.with(width + "/" + height, dimensions);
        }
        return series;
    }
}
