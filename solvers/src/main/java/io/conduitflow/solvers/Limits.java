package io.conduitflow.solvers;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;

/** The ways in which a sound problem can lack an answer, each with its code, wording and figures. */
final class Limits {
    private static final String OUTSIDE_DOMAIN = "outside-domain";

    private Limits() {}

    static Limit overCapacity(double greatestFlow, double neededGradient, boolean closed) {
        Measure greatest = Quantity.FLOW.of(greatestFlow);
        Measure needed = Quantity.GRADIENT.of(neededGradient);
        Text message = closed
                ? Text.of(
                        "the conduit carries at most {0}; running full, this flow needs a gradient of {1}",
                        "la conduite débite au plus {0} ; en charge, ce débit demande un gradient de {1}")
                : Text.of(
                        "the channel carries at most {0} within its banks; this flow needs a gradient of {1}",
                        "le canal débite au plus {0} sans déborder ; ce débit demande une pente de {1}");
        return Limit.of("over-capacity", message.with(greatest, needed))
                .with("greatest-flow", greatest)
                .with("needed-gradient", needed);
    }

    static Limit noSizeCarries(Parameter dimension, double greatestFlow) {
        Measure greatest = Quantity.FLOW.of(greatestFlow);
        Text message = Text.of(
                "whatever its {0}, this section carries at most {1}; it needs other dimensions or a steeper gradient",
                "quelle que soit la valeur cherchée ({0}), cette section débite au plus {1} ; il faut d’autres"
                        + " dimensions ou un gradient plus fort");
        return Limit.of("over-capacity", message.with(dimension.label(), greatest))
                .with("greatest-flow", greatest);
    }

    static Limit everySizeCarriesMore(Parameter dimension, double leastFlow) {
        Measure least = Quantity.FLOW.of(leastFlow);
        Text message = Text.of(
                "whatever its {0}, this section carries at least {1}; it needs smaller dimensions or a lower depth",
                "quelle que soit la valeur cherchée ({0}), cette section débite au moins {1} ; il faut des dimensions"
                        + " ou une profondeur plus faibles");
        return Limit.of("under-least-flow", message.with(dimension.label(), least))
                .with("least-flow", least);
    }

    static Limit independentOf(Parameter dimension, double flow) {
        Measure fixed = Quantity.FLOW.of(flow);
        Text message = Text.of(
                "the flow cannot fix the {0}: at this depth it is {1} whatever the {0}; give a fill in place of the"
                        + " depth, or solve for another dimension",
                "le débit ne détermine pas la valeur cherchée ({0}) : à cette profondeur, il vaut {1} quelle qu’elle"
                        + " soit ; donnez un taux de remplissage au lieu de la profondeur, ou cherchez une autre dimension");
        return Limit.of("undetermined", message.with(dimension.label(), fixed)).with("flow", fixed);
    }

    static Limit jumpedOver(Parameter dimension) {
        Text message = Text.of(
                "the flow jumps past this value between one {0} and the next; solve for another dimension",
                "le débit saute cette valeur entre deux valeurs voisines ({0}) ; cherchez une autre dimension");
        return Limit.of("jumped-over", message.with(dimension.label()));
    }

    static Limit smootherThanSmooth(double leastGradient) {
        Measure least = Quantity.GRADIENT.of(leastGradient);
        Text message = Text.of(
                "the wall would be smoother than smooth: even a smooth wall needs a gradient of {0} for this flow",
                "la paroi serait plus lisse que lisse : même une paroi lisse demande un gradient de {0} pour ce débit");
        return Limit.of("smoother-than-smooth", message.with(least)).with("least-gradient", least);
    }

    static Limit rougherThanAny(FrictionLaw law, Parameter parameter, double greatestGradient) {
        Measure greatest = Quantity.GRADIENT.of(greatestGradient);
        Text message = Text.of(
                "whatever the {0}, {1} gives a gradient of at most {2} for this flow",
                "quelle que soit la valeur cherchée ({0}), {1} donne un gradient d’au plus {2} pour ce débit");
        return Limit.of("rougher-than-any", message.with(parameter.label(), law.title(), greatest))
                .with("greatest-gradient", greatest);
    }

    static Limit undetermined(Parameter parameter, double gradient) {
        Measure fixed = Quantity.GRADIENT.of(gradient);
        Text message = Text.of(
                "the {0} cannot be told from this flow: as in any laminar flow, the gradient is {1} on every wall",
                "cet écoulement ne permet pas de trouver la valeur cherchée ({0}) : comme en tout régime laminaire, le"
                        + " gradient vaut {1} sur toute paroi");
        return Limit.of("undetermined", message.with(parameter.label(), fixed)).with("gradient", fixed);
    }

    static Limit noValue(FrictionLaw law, Text unknown) {
        Text message = Text.of(
                "no {1} gives this flow where {0} has a value: the flow is too small or too large for this wall and law",
                "aucune valeur cherchée ({1}) ne donne ce débit dans le domaine où {0} est définie : le débit est trop"
                        + " faible ou trop fort pour cette paroi et cette loi");
        return Limit.of(OUTSIDE_DOMAIN, message.with(law.title(), unknown));
    }

    static Limit outsideDomain(Friction friction, Wetted wetted) {
        Measure diameter = Quantity.LENGTH.of(wetted.hydraulicDiameter());
        Text wall = friction.roughness().isEmpty()
                ? Text.of("this wall", "cette paroi")
                : Text.of("a roughness of {0}", "une rugosité de {0}")
                        .with(Quantity.ROUGHNESS.of(friction.roughness().getAsDouble()));
        Text message = Text.of(
                "{0} has no value for this flow with {1} and a hydraulic diameter of {2}",
                "{0} n’est pas définie pour cet écoulement avec {1} et un diamètre hydraulique de {2}");
        return Limit.of(OUTSIDE_DOMAIN, message.with(friction.law().title(), wall, diameter))
                .with("hydraulic-diameter", diameter);
    }

    static Limit notSimilar(Shape shape) {
        Text message = Text.of(
                "{0} cannot keep its proportions at the size that this flow needs; find one dimension instead",
                "{0} ne peut garder ses proportions à la taille que ce débit demande ; cherchez plutôt une dimension");
        return Limit.of("not-similar", message.with(shape.id()));
    }

    static Limit beyondMagnitudes() {
        return Limit.of(
                "beyond-magnitudes",
                Text.of(
                        "the answer is too large or too small to compute; check the units of the input",
                        "la réponse est trop grande ou trop petite pour être calculée ; vérifiez les unités"));
    }
}
