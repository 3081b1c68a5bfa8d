package io.conduitflow.questions.answer;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.picture.CurvesPicture;
import io.conduitflow.questions.picture.MoodyPicture;
import io.conduitflow.questions.picture.SectionPicture;
import io.conduitflow.questions.picture.SweepPicture;
import io.conduitflow.questions.picture.VelocityPicture;
import io.conduitflow.questions.plan.Drawing;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.Signature;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every kind of plot: those that any request may ask for, and those that the questions declare. */
public final class Pictures {
    static final Picture SWEEP = new SweepPicture();

    /** They change only what is said of an answer, and not its picture. */
    private static final List<Option> NOT_DRAWN = List.of(Options.EXPLAIN, Options.UNCERTAINTY, Options.AT);

    private Pictures() {}

    public static List<Picture> all() {
        Map<String, Picture> byId = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(
                                new MoodyPicture(),
                                new SectionPicture(),
                                new CurvesPicture(),
                                new VelocityPicture(),
                                SWEEP),
                        Questions.all().stream().flatMap(question -> question.pictures().stream()))
                .forEach(picture -> byId.putIfAbsent(picture.id(), picture));
        return List.copyOf(byId.values());
    }

    public static List<String> ids() {
        return all().stream().map(Picture::id).toList();
    }

    /** Returns the picture of an id, or refuses with the choices. */
    public static Picture named(String id) {
        Text unknown = Text.of(
                "there is no plot “{0}”. Choose from: {1}", "il n’y a pas de figure « {0} ». Choix possibles : {1}");
        return all().stream()
                .filter(picture -> picture.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("usage", unknown.with(Excerpt.of(id), ids())));
    }

    /** Tells whether an option can bear on some picture. */
    public static boolean takes(Option option) {
        return !NOT_DRAWN.contains(option) && Questions.all().stream().anyMatch(question -> question.takes(option));
    }

    /** Prepares to draw a request, which may not say what it asks. */
    public static Drawing drawing(@Nullable Question question, Request request, Sources sources) {
        Signature drawn = request.signature();
        for (Option option : NOT_DRAWN) {
            drawn = drawn.without(option);
        }
        return new Drawing(
                new Request(drawn, request.numbers()),
                new Planner(drawn, sources),
                new Remarks(),
                question,
                Questions::named);
    }
}
