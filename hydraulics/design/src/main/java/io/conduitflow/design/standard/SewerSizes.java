package io.conduitflow.design.standard;

import io.conduitflow.core.Text;
import io.conduitflow.core.product.SizeSeries;
import java.util.ArrayList;
import java.util.List;

/** The built-in catalogues of round gravity sewers. */
final class SewerSizes {
    private static final double INCH = 25.4;
    private static final int[] EN_1401_OUTSIDE = {110, 125, 160, 200, 250, 315, 400, 500, 630};

    private SewerSizes() {}

    static SizeSeries unitedStates() {
        int[] bores = {8, 10, 12, 15, 18, 21, 24, 27, 30, 33, 36, 42, 48, 54, 60, 66, 72, 78, 84, 90, 96, 102, 108};
        List<Pipe> pipes = new ArrayList<>();
        for (int bore : bores) {
            pipes.add(new Pipe(bore + " in", bore * INCH, 0));
        }
        return Pipe.series(
                "us-sewer",
                Text.of(
                        "US sewers, by nominal bore in inches",
                        "collecteurs américains, par diamètre nominal en pouces"),
                Text.of(
                        "the usual concrete sizes of the StormSewer program to 72 in, and then steps of 6 in",
                        "dimensions usuelles en béton du programme StormSewer jusqu’à 72 in, puis par pas de 6 in"),
                pipes);
    }

    static SizeSeries unitedKingdom() {
        int[] bores = {
            100, 150, 225, 300, 375, 450, 525, 600, 675, 750, 825, 900, 1050, 1200, 1350, 1500, 1650, 1800, 2100, 2400
        };
        List<Pipe> pipes = new ArrayList<>();
        for (int bore : bores) {
            pipes.add(new Pipe("DN " + bore, bore, 0));
        }
        return Pipe.series(
                "uk-sewer",
                Text.of("UK sewers, by nominal bore", "collecteurs britanniques, par diamètre nominal"),
                Text.of(
                        "the customary series in steps of 75 mm, and not one standard's list",
                        "série d’usage par pas de 75 mm, et non la liste d’une norme"),
                pipes);
    }

    static SizeSeries pvcSn4() {
        return en1401(4, 41, 3.2, 3.2, 4.0, 4.9, 6.2, 7.7, 9.8, 12.3, 15.4);
    }

    static SizeSeries pvcSn8() {
        return en1401(8, 34, 3.2, 3.7, 4.7, 5.9, 7.3, 9.2, 11.7, 14.6, 18.4);
    }

    private static SizeSeries en1401(int stiffness, int ratio, double... walls) {
        List<Pipe> pipes = new ArrayList<>();
        for (int i = 0; i < walls.length; i++) {
            pipes.add(Pipe.byOutside(EN_1401_OUTSIDE[i], walls[i]));
        }
        return Pipe.series(
                "pvc-sn" + stiffness,
                Text.of(
                                "PVC sewers to EN 1401, SN {0} (SDR {1}): outside diameter less twice the least wall",
                                "tubes d’assainissement en PVC selon l’EN 1401, SN {0} (SDR {1}) : diamètre extérieur moins deux épaisseurs minimales")
                        .with(stiffness, ratio),
                Text.of("Plast Mec's table of EN 1401-1 pipes", "table des tubes EN 1401-1 de Plast Mec"),
                pipes);
    }

    /** The wall of the smaller sizes is their outside diameter over 35, to a thousandth of an inch. */
    static SizeSeries pvcSdr35() {
        return Pipe.series(
                "pvc-sdr35",
                Text.of(
                        "US PVC sewers, SDR 35 to 15 in and PS 46 above: outside diameter less twice the least wall",
                        "tubes d’assainissement américains en PVC, SDR 35 jusqu’à 15 in et PS 46 au-delà : diamètre extérieur moins deux épaisseurs minimales"),
                Text.of(
                        "Sciencing's outside diameters to 15 in; above, the fluids library (piping.py), which cites ASTM F679",
                        "diamètres extérieurs de Sciencing jusqu’à 15 in ; au-delà, bibliothèque fluids (piping.py), qui cite l’ASTM F679"),
                List.of(
                        new Pipe("4 in", 4.215 * INCH, 0.120 * INCH),
                        new Pipe("6 in", 6.275 * INCH, 0.179 * INCH),
                        new Pipe("8 in", 8.4 * INCH, 0.240 * INCH),
                        new Pipe("10 in", 10.5 * INCH, 0.300 * INCH),
                        new Pipe("12 in", 12.5 * INCH, 0.357 * INCH),
                        new Pipe("15 in", 15.3 * INCH, 0.437 * INCH),
                        new Pipe("18 in", 475.0054, 12.6746),
                        new Pipe("21 in", 559.9938, 14.9352),
                        new Pipe("24 in", 629.9962, 16.7894),
                        new Pipe("27 in", 710.0062, 18.923),
                        new Pipe("30 in", 812.8, 21.6662),
                        new Pipe("36 in", 972.82, 25.9334),
                        new Pipe("42 in", 1130.3, 30.1498),
                        new Pipe("48 in", 1290.32, 34.417),
                        new Pipe("54 in", 1462.024, 38.989),
                        new Pipe("60 in", 1564.894, 41.7322)));
    }
}
