package io.conduitflow.questions.form;

import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Question;

/** The short names that a form gives to questions and options. One that has no caption goes by the name that is typed. */
public final class Captions {
    private Captions() {}

    /** Returns what a question finds. */
    public static Text of(Question question) {
        return switch (question.id()) {
            case "size" -> Text.of("size", "dimension");
            case "flow" -> Text.of("flow", "débit");
            case "gradient" -> Text.of("gradient, head loss", "pente, perte de charge");
            case "depth" -> Text.of("normal depth", "profondeur normale");
            case "roughness" -> Text.of("roughness", "rugosité");
            case "capacity" -> Text.of("capacity", "capacité");
            case "section" -> Text.of("geometry, critical depth", "géométrie, profondeur critique");
            case "profile" -> Text.of("water profile", "ligne d’eau");
            case "jump" -> Text.of("hydraulic jump", "ressaut");
            case "friction" -> Text.of("friction factor", "coefficient de frottement");
            case "compare" -> Text.of("methods compared", "méthodes comparées");
            case "gauging" -> Text.of("gauging", "jaugeage");
            case "calibrate" -> Text.of("calibration", "calage");
            default -> Text.of(question.id());
        };
    }

    /** Returns an option's label. A number has its parameter's. */
    public static Text of(Option option) {
        if (option.equals(Options.GRADIENT)) {
            // The field also takes the slope of a bed.
            return Text.of("gradient or slope", "gradient ou pente");
        }
        if (option.kind() == Option.Kind.NUMBER) {
            return option.parameter().label();
        }
        return switch (option.name()) {
            case "shape" -> Text.of("shape", "forme");
            case "points" -> Text.of("surveyed points", "points relevés");
            case "closed" -> Text.of("closed conduit", "conduite fermée");
            case "banks" -> Text.of("banks (left..right)", "berges (gauche..droite)");
            case "left-plain" -> Text.of("wall of the left plain", "paroi du lit majeur gauche");
            case "right-plain" -> Text.of("wall of the right plain", "paroi du lit majeur droit");
            case "cross-section" -> Text.of("cross-section", "profil en travers");
            case "law" -> Text.of("friction law", "loi de frottement");
            case "material" -> Text.of("material", "matériau");
            case "for" -> Text.of("unknown", "inconnue");
            case "keep-proportions" -> Text.of("keep the proportions", "garder les proportions");
            case "method" -> Text.of("method", "méthode");
            case "explain" -> Text.of("show the steps", "montrer les étapes");
            case "catalogue" -> Text.of("catalogue");
            case "free-surface" -> Text.of("gravity sewer", "collecteur gravitaire");
            case "uncertainty" -> Text.of("uncertainty", "incertitudes");
            case "sweep" -> Text.of("range of values", "plage de valeurs");
            case "at" -> Text.of("stations to list", "abscisses à lister");
            case "reaches" -> Text.of("several reaches", "plusieurs tronçons");
            case "readings" -> Text.of("readings", "mesures");
            case "by" -> Text.of("group by", "grouper par");
            case "sheet" -> Text.of("sheet", "feuille");
            case "decimal" -> Text.of("decimal mark", "séparateur décimal");
            case "encoding" -> Text.of("character set", "jeu de caractères");
            case "pass-through" -> Text.of("columns not to read", "colonnes à ne pas lire");
            case "read-as" -> Text.of("read a column as", "lire une colonne comme");
            default -> Text.of(option.name());
        };
    }
}
