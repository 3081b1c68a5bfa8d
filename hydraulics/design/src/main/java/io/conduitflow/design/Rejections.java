package io.conduitflow.design;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.ArrayList;
import java.util.List;

/** Words why sizes were ruled out. */
final class Rejections {
    private Rejections() {}

    static Limit noFit(Catalogue catalogue, List<Selection.Rejection> rejections) {
        int passedOver = catalogue.sizes().size() - rejections.size();
        List<Text> reasons = new ArrayList<>(summary(rejections, passedOver > 0));
        if (passedOver > 0) {
            reasons.add(Text.of(
                            "sizes passed over, as they do not match the given dimensions or proportions: {0}",
                            "dimensions ignorées, faute de correspondre aux dimensions ou aux proportions données : {0}")
                    .with(passedOver));
        }
        return Limit.of(
                SolverCodes.NO_SIZE_FITS,
                Text.of("no size of the catalogue {0} fits: {1}", "aucune dimension du catalogue {0} ne convient : {1}")
                        .with(catalogue, joined(reasons)));
    }

    /** Joins by halves, so that a long list nests only as deep as its logarithm. */
    private static Text joined(List<Text> phrases) {
        int half = phrases.size() / 2;
        return half == 0
                ? phrases.get(0)
                : Text.of("{0}; {1}", "{0} ; {1}")
                        .with(joined(phrases.subList(0, half)), joined(phrases.subList(half, phrases.size())));
    }

    /** Where some sizes were passed over, a run says so, since sizes between its ends may never have been tried. */
    static List<Text> summary(List<Selection.Rejection> rejections, boolean anyPassedOver) {
        List<Text> phrases = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= rejections.size(); i++) {
            if (i == rejections.size()
                    || !rejections.get(i).code().equals(rejections.get(start).code())) {
                phrases.add(phrase(rejections.subList(start, i), anyPassedOver));
                start = i;
            }
        }
        return List.copyOf(phrases);
    }

    /** A run of sizes is shown by the one that comes nearest to the limit. */
    private static Text phrase(List<Selection.Rejection> run, boolean anyPassedOver) {
        boolean rises = SizeLimit.isMinimum(run.get(0).code());
        Selection.Rejection nearest = run.get(rises ? 0 : run.size() - 1);
        Selection.Rejection furthest = run.get(rises ? run.size() - 1 : 0);
        Text shown =
                Text.of("{0} {1}").with(nearest.size().label(), nearest.limit().message());
        if (run.size() == 1) {
            return shown;
        }
        return likewise(rises, anyPassedOver).with(shown, furthest.size().label());
    }

    private static Text likewise(boolean rises, boolean anyPassedOver) {
        if (anyPassedOver) {
            return rises
                    ? Text.of(
                            "{0} (likewise up to {1}, among the sizes that suit this section)",
                            "{0} (et, parmi celles qui conviennent à cette section, les dimensions supérieures, jusqu’à {1}, sont écartées pour la même raison)")
                    : Text.of(
                            "{0} (likewise down to {1}, among the sizes that suit this section)",
                            "{0} (et, parmi celles qui conviennent à cette section, les dimensions inférieures, dès {1}, sont écartées pour la même raison)");
        }
        return rises
                ? Text.of(
                        "{0} (likewise up to {1})",
                        "{0} (et les dimensions supérieures, jusqu’à {1}, sont écartées pour la même raison)")
                : Text.of(
                        "{0} (likewise down to {1})",
                        "{0} (et les dimensions inférieures, dès {1}, sont écartées pour la même raison)");
    }
}
