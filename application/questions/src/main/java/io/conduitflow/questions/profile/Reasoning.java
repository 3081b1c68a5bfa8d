package io.conduitflow.questions.profile;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.profiles.Curve;
import io.conduitflow.profiles.Jump;
import io.conduitflow.profiles.Profile;
import io.conduitflow.profiles.ProfilePoint;
import io.conduitflow.profiles.ReachProfile;
import io.conduitflow.questions.text.FieldTables;
import io.conduitflow.report.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Says in sentences how a profile was found: the kind of each bed, what controls the flow, each curve and each jump. */
final class Reasoning {
    static final Text JUMP = Text.of(
            "the two depths of a jump have the same specific force M = βQ²/(gA) + I, where I is the first moment of the area about the surface. Its length, friction, air and weight along the slope are left out.",
            "les deux profondeurs d’un ressaut ont la même impulsion spécifique M = βQ²/(gA) + I, où I est le moment statique de la section par rapport à la surface. Sa longueur, le frottement, l’air et le poids le long de la pente sont négligés.");

    private static final Text EQUATION = Text.of(
            "the specific energy E = h + αV²/2g obeys dE/dx = S₀ − J, where S₀ is the slope of the bed and J the law’s gradient at that depth. This is integrated with no step to choose, taking the bed as gentle.",
            "la charge spécifique E = h + αV²/2g vérifie dE/dx = S₀ − J, où S₀ est la pente du fond et J le gradient de la loi à cette profondeur. L’intégration se fait sans pas à choisir, pour un fond peu incliné.");

    /** A slope this near the critical one is neither mild nor steep to a reader of four figures. */
    private static final double CRITICAL = 1e-5;

    /** In m. */
    private static final double ROUNDING = 1e-9;

    private final Profile profile;
    private final FieldTables writer;
    private final List<Text> sentences = new ArrayList<>(List.of(EQUATION));

    private Reasoning(Profile profile, Style style) {
        this.profile = profile;
        this.writer = new FieldTables(style);
    }

    static List<Text> of(Profile profile, Style style) {
        Reasoning reasoning = new Reasoning(profile, style);
        for (int i = 0; i < profile.reaches().size(); i++) {
            reasoning.bed(i);
        }
        profile.controls()
                .forEach(control -> reasoning.sentences.add(Text.of("{0}.").with(control.reason())));
        if (!profile.jumps().isEmpty()) {
            reasoning.sentences.add(JUMP);
        }
        reasoning.downstream();
        return reasoning.sentences;
    }

    private void bed(int index) {
        ReachProfile reach = profile.reaches().get(index);
        Text kind = kind(reach);
        sentences.add(
                profile.reaches().size() == 1
                        ? kind
                        : Text.of("in reach {0}, {1}", "dans le tronçon {0}, {1}")
                                .with(index + 1, kind));
    }

    private static Text kind(ReachProfile reach) {
        double slope = reach.reach().slope();
        if (slope <= 0) {
            return Text.of(
                            "the bed {0}, so there is no normal depth.",
                            "le fond {0} : il n’y a pas de profondeur normale.")
                    .with(slope == 0 ? Text.of("is level", "est horizontal") : Text.of("rises", "est en contre-pente"));
        }
        if (reach.normalDepths().isEmpty()) {
            return Text.of(
                    "no depth within the section carries this flow uniformly, so there is no normal depth.",
                    "aucune profondeur de la section ne fait passer ce débit en régime uniforme : il n’y a pas de profondeur normale.");
        }
        if (reach.criticalSlope().isEmpty()) {
            return Text.of(
                    "the flow has no critical depth within the section.",
                    "le débit n’a pas de profondeur critique dans la section.");
        }
        double critical = reach.criticalSlope().getAsDouble();
        Text pattern = Math.abs(slope / critical - 1) < CRITICAL
                ? Text.of("the slope, {0}, is the critical one.", "la pente, {0}, est la pente critique.")
                : slope < critical
                        ? Text.of(
                                "the slope, {0}, is mild: it is below the critical slope, {1}.",
                                "la pente, {0}, est faible : elle est inférieure à la pente critique, {1}.")
                        : Text.of(
                                "the slope, {0}, is steep: it is above the critical slope, {1}.",
                                "la pente, {0}, est forte : elle est supérieure à la pente critique, {1}.");
        return pattern.with(Quantity.GRADIENT.of(slope), Quantity.GRADIENT.of(critical));
    }

    /** Follows the water through each curve, and whatever parts it from the one before. */
    private void downstream() {
        Set<Double> jumps = profile.jumps().stream().map(Jump::station).collect(Collectors.toSet());
        ProfilePoint above = null;
        for (Curve curve : profile.curves()) {
            ProfilePoint head = curve.at(curve.from());
            ProfilePoint tail = curve.at(curve.to());
            if (above != null && above.reach() != head.reach()) {
                junction(above, head, jumps.contains(curve.from()));
            } else if (above != null && jumps.contains(curve.from())) {
                jump(above, head);
            }
            sentences.add(Text.of(
                            "from {0} to {1}, {2}: the depth goes from {3} to {4}, and friction takes {5} of head.",
                            "de {0} à {1}, {2} : la profondeur passe de {3} à {4}, et le frottement dissipe {5} de charge.")
                    .with(
                            writer.station(curve.from()),
                            writer.station(curve.to()),
                            describe(curve),
                            writer.length(head.depth()),
                            writer.length(tail.depth()),
                            writer.length(head.energyLevel() - tail.energyLevel())));
            above = tail;
        }
    }

    private void jump(ProfilePoint above, ProfilePoint below) {
        sentences.add(Text.of(
                        "the jump stands at {0}, where M is {1} at {2} before it, and {3} at {4} after it; it takes {5} of head.",
                        "le ressaut se place à {0}, où M vaut {1} pour {2} avant lui, et {3} pour {4} après lui ; il dissipe {5} de charge.")
                .with(
                        writer.station(below.station()),
                        Quantity.VOLUME.of(above.specificForce()),
                        writer.length(above.depth()),
                        Quantity.VOLUME.of(below.specificForce()),
                        writer.length(below.depth()),
                        writer.length(above.energyLevel() - below.energyLevel())));
    }

    private void junction(ProfilePoint above, ProfilePoint below, boolean jumps) {
        double k = profile.reaches().get(below.reach()).reach().minorLoss();
        sentences.add(Text.of(
                        "at the junction at {0}, with K = {1}{2}, the bed drops by {3} and the energy level by {4}.",
                        "à la jonction située à {0}, avec K = {1}{2}, le fond s’abaisse de {3} et la charge de {4}.")
                .with(
                        writer.station(below.station()),
                        k,
                        jumps ? Text.of(" and a jump", " et un ressaut") : Text.of(""),
                        drop(above.bedLevel() - below.bedLevel()),
                        drop(above.energyLevel() - below.energyLevel())));
    }

    /** Levels that meet differ by their rounding, which is no drop. */
    private String drop(double metres) {
        return Math.abs(metres) < ROUNDING ? writer.style().level(0) : writer.length(metres);
    }

    private static Text describe(Curve curve) {
        return switch (curve.curveClass()) {
            case UNIFORM -> Text.of("uniform flow", "écoulement uniforme");
            case PRESSURISED -> Text.of("the conduit runs full", "la conduite est en charge");
            default ->
                (curve.isSubcritical()
                                ? Text.of("a subcritical {0} curve", "courbe {0}, fluviale")
                                : Text.of("a supercritical {0} curve", "courbe {0}, torrentielle"))
                        .with(curve.curveClass().id());
        };
    }
}
