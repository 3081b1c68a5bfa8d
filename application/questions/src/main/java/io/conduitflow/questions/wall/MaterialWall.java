package io.conduitflow.questions.wall;

import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.design.Material;
import io.conduitflow.design.standard.MaterialNames;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Origin;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Note;
import io.conduitflow.solvers.FlowState;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The law and the parameter that a material stands for. It supplies them before a wall is read, and checks the answer. */
public final class MaterialWall {
    private final Material material;
    private final FrictionLaw law;
    private final Material.Value value;
    private final Option parameter;
    private final Planner rest;
    private final @Nullable Text advice;

    private MaterialWall(Material material, FrictionLaw law, Option parameter, Planner rest) {
        this.material = material;
        this.law = law;
        this.value = material.valueFor(law);
        this.parameter = parameter;
        this.rest = rest;
        this.advice = inService(material, value);
    }

    /** Claims the material; null if none is given, or a row's own wall overrides it. */
    public static @Nullable MaterialWall ifGiven(Planner planner) {
        if (!planner.has(Options.MATERIAL)) {
            return null;
        }
        Vocabulary vocabulary = planner.vocabulary();
        FrictionLaw named = planner.has(Options.LAW) ? vocabulary.law(planner.word(Options.LAW)) : null;
        // A law of several parameters takes one from the material, and the others as usual.
        List<Option> rivals =
                named != null && named.requiredParameters() > 1 ? List.of() : vocabulary.optionsOf(Option.Owner.LAW);
        if (isOverridden(planner, rivals)) {
            return null;
        }
        String word = planner.word(Options.MATERIAL);
        Material material = MaterialReader.named(vocabulary.plugins(), word);
        FrictionLaw law = named == null ? usualLaw(vocabulary, material) : named;
        Material.Value value = material.valueFor(law);
        Option parameter = Objects.requireNonNull(
                vocabulary.optionOf(law, value.parameter().name()));
        if (isOverridden(planner, List.of(parameter))) {
            return null;
        }
        Signature wall = planner.given();
        for (Option rival : rivals) {
            wall = wall.without(rival);
        }
        if (named == null) {
            wall = wall.with(Options.LAW, Origin.DERIVED, law.id());
            planner.remarks()
                    .assume(Text.of("{0} law", "loi de frottement : {0}").with(law.title()));
        }
        if (material.id().equals(MaterialNames.standIn(word))) {
            Text standIn = Text.of(
                    "{0} taken as the material {1}, for want of figures of its own",
                    "{0} assimilé au matériau {1}, faute de valeurs qui lui soient propres");
            planner.remarks().assume(standIn.with(word, material.id()));
        }
        planner.remarks().assume(assumption(material, value));
        return new MaterialWall(material, law, parameter, planner.seeing(wall.deriving(parameter)));
    }

    /** Returns the planner of the rest of the request, which sees the wall as if it had been given. */
    public Planner planner() {
        return rest;
    }

    /** Returns the numbers that the rest of the request sees. */
    public Numbers supply(Numbers numbers) {
        return numbers.with(parameter, value.usual());
    }

    /** Says that a new wall is too smooth for a sewer, if the answer is one. */
    public void check(List<Result> results, Remarks remarks) {
        if (advice != null && (rest.has(Options.FREE_SURFACE) || hasPartFullConduit(results))) {
            remarks.assume(advice);
        }
    }

    public Note describe(Note note) {
        return note.withMaterial(material, law);
    }

    private static boolean isOverridden(Planner planner, List<Option> rivals) {
        Signature given = planner.given();
        for (Option rival : rivals) {
            if (given.isRow() && given.isExplicit(rival) && given.isExplicit(Options.MATERIAL)) {
                // Schedules often name the material beside the figure that was chosen for it, so this is no error.
                Text message = Text.of(
                        "the row's {0} was used, and not its material's",
                        "la valeur {0} de la ligne a servi, et non celle de son matériau");
                planner.flag(Options.MATERIAL);
                planner.remarks().warn(QuestionCodes.MATERIAL_OVERRIDDEN, message.with(given.name(rival)));
                return true;
            }
            if (rival.equals(given.either(Options.MATERIAL, rival))) {
                return true;
            }
        }
        return false;
    }

    /** Returns the law that the material's first value would pick, if it were given as an option. */
    private static FrictionLaw usualLaw(Vocabulary vocabulary, Material material) {
        String first = material.values().get(0).parameter().name();
        if (!first.equals(Parameters.ROUGHNESS.name()) && !first.equals(Parameters.MANNING_N.name())) {
            for (FrictionLaw law : vocabulary.plugins().laws()) {
                if (vocabulary.optionOf(law, first) != null) {
                    return law;
                }
            }
        }
        return vocabulary.law(first.equals(Parameters.ROUGHNESS.name()) ? "colebrook" : "manning");
    }

    /** Returns what to say of a new wall in a sewer; null unless a sewer in service would be rougher. */
    private static @Nullable Text inService(Material material, Material.Value value) {
        if (!material.isNew() || !value.parameter().name().equals(Parameters.ROUGHNESS.name())) {
            return null;
        }
        double storm = Material.named("sewer-storm").values().get(0).usual();
        double foul = Material.named("sewer-foul").values().get(0).usual();
        Text advice = Text.of(
                "no allowance for joints or slime (a sewer in service takes the material sewer-storm, {0}, or sewer-foul, {1})",
                "aucune marge pour les joints ni les dépôts (un collecteur en service prend le matériau sewer-storm, {0}, ou sewer-foul, {1})");
        return value.usual() < foul ? advice.with(Quantity.ROUGHNESS.of(storm), Quantity.ROUGHNESS.of(foul)) : null;
    }

    private static boolean hasPartFullConduit(List<Result> results) {
        for (Result result : results) {
            Result selected = result.selected();
            FlowState state = (selected == null ? result : selected).state();
            if (state != null && state.section().height().isPresent() && !state.isPressurised()) {
                return true;
            }
        }
        return false;
    }

    private static Text assumption(Material material, Material.Value value) {
        Quantity quantity = value.parameter().quantity();
        Text pattern = material.isNew()
                ? Text.of(
                        "{0} {1} for the wall “{2}” when new and clean",
                        "{0} de {1} pour la paroi « {2} » à l’état neuf et propre")
                : Text.of("{0} {1} for the wall “{2}”", "{0} de {1} pour la paroi « {2} »");
        Text usual = pattern.with(value.parameter().label(), quantity.of(value.usual()), material.description());
        return value.range().lower() == value.range().upper()
                ? usual
                : Text.of("{0} (usually {1})", "{0} (d’ordinaire {1})")
                        .with(usual, value.range().describe(quantity));
    }
}
