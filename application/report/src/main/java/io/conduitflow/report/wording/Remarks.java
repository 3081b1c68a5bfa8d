package io.conduitflow.report.wording;

import io.conduitflow.core.Text;

/** What a check shows, or why it shows nothing. */
public final class Remarks {
    public static final Text PUT_BACK = Text.of(
            "The answer is put back into the law that gave it: this tests the solving, not the law.",
            "Le résultat est reporté dans la loi qui l’a donné : cela vérifie la résolution, non la loi.");
    public static final Text REPEATS = Text.of(
            "This repeats the calculation that gave the answer, so it cannot disagree.",
            "Ce calcul reprend celui qui a donné le résultat : il ne peut pas le contredire.");
    public static final Text METHOD_ERROR = Text.of(
            "This rests on Colebrook-White, solved apart from the method: the deviation is the method’s error.",
            "Ce calcul repose sur Colebrook-White, résolue hors de la méthode : l’écart est l’erreur de la méthode.");
    public static final Text AGAINST_COLEBROOK = Text.of(
            "This rests on Colebrook-White at the same roughness: the deviation is the gap between the two laws.",
            "Ce calcul repose sur Colebrook-White, à rugosité égale : l’écart est celui des deux lois.");
    public static final Text AGAINST_LAMINAR = Text.of(
            "The flow is laminar, so f is 64/Re: the deviation shows how far the calculation departs from that.",
            "L’écoulement est laminaire, donc f vaut 64/Re : l’écart montre combien le calcul s’en éloigne.");
    public static final Text LAW_COEFFICIENT = Text.of(
            "The coefficient is the law’s and not the method’s: the deviation is the method’s error.",
            "Le coefficient est celui de la loi et non de la méthode : l’écart est l’erreur de la méthode.");
    public static final Text RESTATES = Text.of(
            "C is equivalent to the f of the first check, so this is that check restated as a flow.",
            "C équivaut au f de la première vérification : c’est la même, exprimée en débit.");
    public static final Text OWN_COEFFICIENT = Text.of(
            "{0} is the method’s own: this tests that its steps agree with each other, not that it is accurate.",
            "{0} est celui de la méthode : cela vérifie la cohérence de ses étapes, non sa précision.");
    public static final Text BY_CONSTRUCTION = Text.of(
            "{0} is the method’s own, and returns the given value by construction: this only tests a hand calculation’s arithmetic.",
            "{0} est celui de la méthode et redonne la donnée par construction : cela ne vérifie que l’arithmétique d’un calcul à la main.");
    public static final Text NOT_TURBULENT = Text.of(
            "The general formula holds for turbulent flow, from Re = 2300.",
            "La formule générale vaut en régime turbulent, à partir de Re = 2300.");
    public static final Text NO_ROUGHNESS = Text.of(
            "The general formula needs a roughness ε, which this wall is not given. One derived from the answer would only return the answer.",
            "La formule générale suppose une rugosité absolue ε, qui n’est pas donnée ici. La déduire du résultat ne ferait que le redonner.");
    public static final Text TOO_ROUGH = Text.of(
            "The general formula has no value on a wall this rough.",
            "La formule générale n’est pas définie pour une paroi aussi rugueuse.");
    public static final Text LAMINAR_CHEZY = Text.of(
            "Chézy’s formula describes turbulent flow. A C taken from f = 64/Re would only restate the first check.",
            "La formule de Chézy décrit un écoulement turbulent. Un C tiré de f = 64/Re ne ferait que répéter la première vérification.");
    public static final Text NO_VALUE =
            Text.of("The law has no value for this flow.", "La loi n’est pas définie pour cet écoulement.");

    private Remarks() {}
}
