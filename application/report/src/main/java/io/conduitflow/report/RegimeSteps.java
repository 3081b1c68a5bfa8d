package io.conduitflow.report;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Regime;
import io.conduitflow.core.shared.RegimeLimits;

/** Tells the regime of a flow, with the criterion that decides it. */
final class RegimeSteps {
    private RegimeSteps() {}

    /** Takes a recorder that knows the state of flow, and its roughness ε if it has one. */
    static void write(PropertyRecorder recorder, Regime regime) {
        if (regime != Regime.SMOOTH && regime != Regime.TRANSITION && regime != Regime.ROUGH) {
            Text criterion = Text.of(
                            "a flow is laminar up to Re = {0}, and turbulent above {1}",
                            "un écoulement est laminaire jusqu’à Re = {0}, et turbulent au-delà de {1}")
                    .with(RegimeLimits.LAST_LAMINAR, RegimeLimits.FIRST_TURBULENT);
            recallReynolds(recorder, verdict(regime, criterion));
            return;
        }
        recallReynolds(
                recorder,
                Text.of(
                                "the flow is turbulent, since Re is above {0}",
                                "l’écoulement est turbulent, car Re dépasse {0}")
                        .with(RegimeLimits.FIRST_TURBULENT));
        double perSpeed = recorder.value("ε") / recorder.value("ν");
        Text rough = Text.of(
                        "Hager’s criterion: rough above {0}", "critère de Hager : turbulent rugueux au-delà de {0}")
                .with(RegimeLimits.FIRST_ROUGH);
        if (perSpeed > 0) {
            recorder.step(
                    "ε·V/ν",
                    regime == Regime.ROUGH ? verdict(regime, rough) : rough,
                    "{ε}·{V}/{ν}",
                    Quantity.NUMBER.of(perSpeed * recorder.value("V")));
        }
        if (regime != Regime.ROUGH) {
            double shear = recorder.step(
                    Property.SHEAR_VELOCITY,
                    "√({g}·{Rh}·{J})",
                    Math.sqrt(recorder.value("g") * recorder.value("Rh") * recorder.value("J")));
            Text smooth = Text.of(
                            "roughness Reynolds number: smooth below {0}",
                            "nombre de Reynolds de rugosité : pratiquement lisse en deçà de {0}")
                    .with(RegimeLimits.LAST_SMOOTH);
            recorder.step("ε·Vf/ν", verdict(regime, smooth), "{ε}·{Vf}/{ν}", Quantity.NUMBER.of(perSpeed * shear));
        }
    }

    private static void recallReynolds(PropertyRecorder recorder, Text label) {
        recorder.step("Re", label, "{Re}", Quantity.NUMBER.of(recorder.value("Re")));
    }

    private static Text verdict(Regime regime, Text criterion) {
        return Text.of("{1}. Hence the {0} regime", "{1}. Le régime est donc {0}")
                .with(regime.label(), criterion);
    }
}
