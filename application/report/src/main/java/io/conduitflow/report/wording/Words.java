package io.conduitflow.report.wording;

import io.conduitflow.core.Text;
import io.conduitflow.report.page.Paper;
import io.conduitflow.report.text.Labels;

/** The words that a note's text, its page and its pictures share. */
public final class Words {
    public static final Text NOTE = Paper.NOTE;
    public static final Text DATA = Paper.DATA;
    public static final Text STEPS = Text.of("steps", "étapes du calcul");
    public static final Text CHECKS = Text.of("checks", "vérifications");
    public static final Text ITERATES = Text.of("successive approximations", "approximations successives");
    public static final Text ROUND = Text.of("round", "itération");
    public static final Text OPERATING_POINT = Text.of("operating point", "point de fonctionnement");
    public static final Text OF_SIMILAR = Text.of("{0} of the similar section", "{0} du profil semblable");
    public static final Text DARCY_WEISBACH =
            Text.of("gradient by Darcy-Weisbach", "gradient de la perte de charge par Darcy-Weisbach");
    public static final Text DEVIATION =
            Text.of("{0} from the exact answer", "{0} à la solution exacte").with(Labels.DEVIATION);
    public static final Text CONVENTIONS = Text.of(
            "Formulas take SI units and radians; log is base 10. The numbers put in carry two more figures than the results.",
            "Les formules sont en unités SI et en radians ; log est le logarithme décimal. Les valeurs reportées ont deux chiffres de plus que les résultats.");

    private Words() {}
}
