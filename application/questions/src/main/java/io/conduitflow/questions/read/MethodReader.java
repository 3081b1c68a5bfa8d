package io.conduitflow.questions.read;

import io.conduitflow.core.Text;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.design.Procedure;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.solvers.Lakehal;
import io.conduitflow.solvers.Methods;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the published method that stands in for the exact solver. */
public final class MethodReader {
    /** The French initials of the rough model method. A plugin that has this id keeps it. */
    private static final String MMR = "mmr";

    private final Methods methods;
    private final String id;
    private final @Nullable Input exponent;

    private MethodReader(Methods methods, String id, @Nullable Input exponent) {
        this.methods = methods;
        this.id = id;
        this.exponent = exponent;
    }

    /** Claims the method that is named; null for the exact solver. */
    public static @Nullable MethodReader ifGiven(Planner planner, Question question) {
        boolean hasExponent = question.takes(Options.LAKEHAL_EXPONENT) && planner.has(Options.LAKEHAL_EXPONENT);
        String id = planner.has(Options.METHOD) ? id(planner) : null;
        boolean isLakehal = "lakehal".equals(id);
        if (hasExponent && !isLakehal && planner.given().isExplicit(Options.LAKEHAL_EXPONENT)) {
            throw planner.given()
                    .refusal(
                            Text.of("{0} needs {1} lakehal", "{0} demande {1} lakehal"),
                            Options.LAKEHAL_EXPONENT,
                            Options.METHOD);
        }
        if (id == null || id.equals(Methods.EXACT.id())) {
            return null;
        }
        return new MethodReader(
                Methods.of(planner.vocabulary().plugins()),
                id,
                hasExponent && isLakehal ? planner.number(Options.LAKEHAL_EXPONENT) : null);
    }

    private static String id(Planner planner) {
        List<String> ids = Methods.of(planner.vocabulary().plugins()).ids();
        String typed = planner.word(Options.METHOD);
        String id = Spelling.canonical(typed);
        if (ids.contains(id)) {
            return id;
        }
        if (id.equals(MMR) && ids.contains("rough-model")) {
            return "rough-model";
        }
        throw Spelling.unknown(
                Options.METHOD.name(),
                Text.of("no method is named {0}", "aucune méthode ne s’appelle {0}"),
                typed,
                ids);
    }

    public Procedure in(Numbers numbers) {
        if (exponent == null) {
            return problem -> methods.solve(problem, id);
        }
        Method method = Lakehal.withExponent(exponent.in(numbers)).method();
        return problem -> methods.solve(problem, method);
    }
}
