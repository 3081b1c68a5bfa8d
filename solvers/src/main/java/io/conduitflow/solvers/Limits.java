package io.conduitflow.solvers;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.Optional;

/** The ways in which a sound problem can lack an answer, each with its wording and figures. */
final class Limits {
    private Limits() {}

    /** Refuses a divided section for a task that knows only one channel with one wall. */
    static void requireUndivided(Section section, Text task) {
        if (section.isDivided()) {
            Text message = Text.of(
                    "{0} takes one channel with one wall, and this section is divided into zones or linings",
                    "{0} suppose un seul chenal et une seule paroi, or cette section est divisée en zones ou en revêtements");
            throw new InvalidInputException("banks", message.with(task));
        }
    }

    static Limit noOwnWall(Parameter parameter) {
        Text message = Text.of(
                "the {0} cannot be found, since every wet part of this section has a wall of its own; leave out the wall to find",
                "la valeur cherchée ({0}) est indéterminée : chaque partie mouillée de cette section a sa propre paroi ; omettez celle à chercher");
        return Limit.of(SolverCodes.UNDETERMINED, message.with(parameter.label()));
    }

    static Limit overCapacity(double greatestFlow, double neededGradient, Section section) {
        Measure greatest = Quantity.FLOW.of(greatestFlow);
        Measure needed = Quantity.GRADIENT.of(neededGradient);
        Text message = section.height().isPresent()
                ? Text.of(
                        "the conduit carries at most {0}; running full, this flow needs a gradient of {1}",
                        "la conduite débite au plus {0} ; en charge, ce débit exige un gradient de {1}")
                : Text.of(
                        "the channel carries at most {0} within its banks; this flow needs a gradient of {1}",
                        "le canal débite au plus {0} sans déborder ; ce débit exige une pente de {1}");
        Text whole = message.with(greatest, needed);
        Optional<Point> spill = section.spillPoint();
        return Limit.of(
                        SolverCodes.OVER_CAPACITY,
                        spill.isEmpty()
                                ? whole
                                : Text.of("{0}; it spills at {1}", "{0} ; il déborde à {1}")
                                        .with(whole, spill.get().describe()))
                .with("greatest-flow", greatest)
                .with("needed-gradient", needed);
    }

    static Limit noSizeCarries(Parameter dimension, double greatestFlow) {
        Measure greatest = Quantity.FLOW.of(greatestFlow);
        Text message = Text.of(
                "whatever its {0}, this section carries at most {1}; it needs other dimensions or a steeper gradient",
                "quelle que soit la valeur cherchée ({0}), cette section débite au plus {1} ; il faut d’autres"
                        + " dimensions ou un gradient plus fort");
        return Limit.of(SolverCodes.OVER_CAPACITY, message.with(dimension.label(), greatest))
                .with("greatest-flow", greatest);
    }

    static Limit everySizeCarriesMore(Parameter dimension, double leastFlow) {
        Measure least = Quantity.FLOW.of(leastFlow);
        Text message = Text.of(
                "whatever its {0}, this section carries at least {1}; it needs smaller dimensions or a lower depth",
                "quelle que soit la valeur cherchée ({0}), cette section débite au moins {1} ; il faut des dimensions"
                        + " ou une profondeur plus faibles");
        return Limit.of(SolverCodes.UNDER_LEAST_FLOW, message.with(dimension.label(), least))
                .with("least-flow", least);
    }

    static Limit independentOf(Parameter dimension, double flow) {
        Measure fixed = Quantity.FLOW.of(flow);
        Text message = Text.of(
                "the flow cannot fix the {0}: at this depth it is {1} whatever the {0}; give a fill in place of the"
                        + " depth, or solve for another dimension",
                "le débit ne détermine pas la valeur cherchée ({0}) : à cette profondeur, il vaut {1} quelle qu’elle"
                        + " soit ; donnez un taux de remplissage au lieu de la profondeur, ou cherchez une autre dimension");
        return Limit.of(SolverCodes.UNDETERMINED, message.with(dimension.label(), fixed))
                .with("flow", fixed);
    }

    static Limit notFixed(Parameter dimension) {
        Text message = Text.of(
                "these data cannot fix the {0}, which the water does not reach; solve for another dimension",
                "ces données ne déterminent pas la valeur cherchée ({0}), que l’eau n’atteint pas ; cherchez une autre dimension");
        return Limit.of(SolverCodes.UNDETERMINED, message.with(dimension.label()));
    }

    static Limit velocityOutOfReach(Text unknown, double asked, double nearest) {
        Measure reached = Quantity.VELOCITY.of(nearest);
        Text message = asked > nearest
                ? Text.of(
                        "whatever the {0}, the velocity is at most {2}, and never {1}",
                        "quelle que soit la valeur cherchée ({0}), la vitesse vaut au plus {2}, et jamais {1}")
                : Text.of(
                        "whatever the {0}, the velocity is at least {2}, and never {1}",
                        "quelle que soit la valeur cherchée ({0}), la vitesse vaut au moins {2}, et jamais {1}");
        return Limit.of(SolverCodes.VELOCITY_OUT_OF_REACH, message.with(unknown, Quantity.VELOCITY.of(asked), reached))
                .with(asked > nearest ? "greatest-velocity" : "least-velocity", reached);
    }

    static Limit velocityMissed(Text unknown, double asked) {
        Text message = Text.of(
                "no {0} gives a velocity of {1}: the velocity jumps past it, or the law has no value there",
                "aucune valeur cherchée ({0}) ne donne une vitesse de {1} : la vitesse saute cette valeur, ou la loi n’y est pas définie");
        return Limit.of(SolverCodes.VELOCITY_OUT_OF_REACH, message.with(unknown, Quantity.VELOCITY.of(asked)));
    }

    static Limit noCriticalDepth() {
        return Limit.of(
                SolverCodes.NO_CRITICAL_DEPTH,
                Text.of(
                        "this flow is supercritical at every depth of the section, so it has no critical depth",
                        "cet écoulement est torrentiel à toute profondeur de la section : il n’a pas de profondeur critique"));
    }

    static Limit neverCritical(Text unknown) {
        Text message = Text.of(
                "whatever the {0}, this flow does not run at its critical depth",
                "quelle que soit la valeur cherchée ({0}), cet écoulement ne se fait pas à sa profondeur critique");
        return Limit.of(SolverCodes.NO_CRITICAL_DEPTH, message.with(unknown));
    }

    static Limit jumpedOver(Parameter dimension) {
        Text message = Text.of(
                "the flow jumps past this value between one {0} and the next; solve for another dimension",
                "le débit est discontinu en fonction de la valeur cherchée ({0}) et ne prend jamais cette valeur ; cherchez une autre dimension");
        return Limit.of(SolverCodes.JUMPED_OVER, message.with(dimension.label()));
    }

    static Limit smootherThanSmooth(double leastGradient) {
        Measure least = Quantity.GRADIENT.of(leastGradient);
        Text message = Text.of(
                "the wall would be smoother than smooth: even a smooth wall needs a gradient of {0} for this flow",
                "aucune rugosité ne convient : même une paroi lisse exige un gradient de {0} pour ce débit");
        return Limit.of(SolverCodes.SMOOTHER_THAN_SMOOTH, message.with(least)).with("least-gradient", least);
    }

    static Limit rougherThanAny(FrictionLaw law, Parameter parameter, double greatestGradient) {
        Measure greatest = Quantity.GRADIENT.of(greatestGradient);
        Text message = Text.of(
                "whatever the {0}, {1} gives a gradient of at most {2} for this flow",
                "quelle que soit la valeur cherchée ({0}), {1} donne un gradient d’au plus {2} pour ce débit");
        return Limit.of(SolverCodes.ROUGHER_THAN_ANY, message.with(parameter.label(), law.title(), greatest))
                .with("greatest-gradient", greatest);
    }

    static Limit undetermined(Parameter parameter, double gradient) {
        Measure fixed = Quantity.GRADIENT.of(gradient);
        Text message = Text.of(
                "the {0} cannot be told from this flow: as in any laminar flow, the gradient is {1} on every wall",
                "cet écoulement ne permet pas de trouver la valeur cherchée ({0}) : comme en tout régime laminaire, le"
                        + " gradient vaut {1} sur toute paroi");
        return Limit.of(SolverCodes.UNDETERMINED, message.with(parameter.label(), fixed))
                .with("gradient", fixed);
    }

    static Limit noValue(FrictionLaw law, Text unknown) {
        Text message = Text.of(
                "no {1} gives this flow where {0} has a value: the flow is too small or too large for this wall and law",
                "aucune valeur cherchée ({1}) ne donne ce débit dans le domaine où {0} est définie : le débit est trop"
                        + " faible ou trop fort pour cette paroi et cette loi");
        return Limit.of(SolverCodes.OUTSIDE_DOMAIN, message.with(law.title(), unknown));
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
        return Limit.of(SolverCodes.OUTSIDE_DOMAIN, message.with(friction.law().title(), wall, diameter))
                .with("hydraulic-diameter", diameter);
    }

    static Limit notSimilar(Shape shape) {
        Text message = Text.of(
                "{0} cannot keep its proportions at the size that this flow needs; find one dimension instead",
                "{0} ne peut garder ses proportions à la taille qu’exige ce débit ; cherchez plutôt une dimension");
        return Limit.of(SolverCodes.NOT_SIMILAR, message.with(shape.id()));
    }

    static Limit beyondMagnitudes() {
        return Limit.of(
                SolverCodes.BEYOND_MAGNITUDES,
                Text.of(
                        "the answer is too large or too small to compute; check the units of the input",
                        "le résultat est trop grand ou trop petit pour être calculé ; vérifiez les unités"));
    }
}
