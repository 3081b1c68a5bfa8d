package io.conduitflow.sections.polygon;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Wetted;
import java.util.List;

/** Says at which depths it is doubtful to give the whole section one velocity and one hydraulic radius. */
final class OneChannel {
    private static final String CODE = "one-channel";

    /** Water that spreads and lowers Rh below this share of its earlier peak has reached a bench or a flood plain. */
    private static final double SPREAD = 0.98;

    /** Under this many times its own level, a bench is only a bump in the bed. */
    private static final double DROWNED = 10;

    private final List<Band> bands;

    /** For each band, the level of the highest bench at or below it; zero where there is none. */
    private final double[] benches;

    OneChannel(List<Band> bands) {
        this.bands = bands;
        this.benches = new double[bands.size()];
        Wetted peak = new Wetted(0, 0, 0);
        double peakLevel = 0;
        double bench = 0;
        for (int i = 0; i < benches.length; i++) {
            Band band = bands.get(i);
            Wetted least = band.atLeastRadius();
            if (least.hydraulicRadius() < SPREAD * peak.hydraulicRadius()
                    && least.surfaceWidth() > peak.surfaceWidth()) {
                bench = peakLevel;
            }
            benches[i] = bench;
            Wetted end = band.at(band.top());
            if (end.hydraulicRadius() > peak.hydraulicRadius()) {
                peak = end;
                peakLevel = band.top();
            }
        }
    }

    List<Warning> warnings(int band, double depth, boolean full) {
        int pools = bands.get(band).pools();
        if (pools > 1 && !full) {
            Text message = Text.of(
                    "the water surface is in {0} separate parts, which are treated as one channel with one level and"
                            + " one velocity",
                    "la surface libre forme {0} parties séparées, traitées comme un seul chenal, avec un seul niveau"
                            + " et une seule vitesse");
            return List.of(new Warning(CODE, message.with(pools)));
        }
        if (depth < DROWNED * benches[band]) {
            Text message = Text.of(
                    "the water covers a bench or a flood plain, and the section is treated as one channel with one"
                            + " velocity, which can understate the flow",
                    "l’eau couvre une banquette ou un lit majeur, et la section est traitée comme un seul chenal à"
                            + " vitesse unique, ce qui peut sous-estimer le débit");
            return List.of(new Warning(CODE, message));
        }
        return List.of();
    }
}
