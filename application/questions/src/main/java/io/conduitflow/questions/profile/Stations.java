package io.conduitflow.questions.profile;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.profiles.Profile;
import io.conduitflow.profiles.ProfilePoint;
import io.conduitflow.profiles.Profiles;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.survey.StationPair;
import java.util.ArrayList;
import java.util.List;

/** The stations that {@code --at} asks for: one, or some that are evenly spaced. */
record Stations(String name, double from, double to, int count) {
    static Stations read(Planner planner) {
        String name = planner.given().name(Options.AT);
        String text = planner.word(Options.AT).strip();
        int dots = text.indexOf("..");
        int colon = text.lastIndexOf(':');
        boolean isOne = dots < 0 && colon < 0;
        String count = isOne ? "1" : text.substring(colon + 1).strip();
        if (!isOne && (dots <= 0 || colon <= dots + 2 || text.contains("...") || !count.matches("\\d{1,9}"))) {
            throw Options.AT.refusal(Text.of(
                            "{0}: “{1}” is not a range of stations; write FROM..TO:POINTS, as in 0..600:7",
                            "{0} : « {1} » n’est pas une plage d’abscisses ; écrivez DÉBUT..FIN:POINTS, comme 0..600:7")
                    .with(name, Excerpt.of(text)));
        }
        int points = Integer.parseInt(count);
        if (!isOne && (points < 2 || points > Profiles.MOST_POINTS)) {
            throw Options.AT.refusal(
                    Text.of("{0} lists from 2 to {1} stations, not {2}", "{0} liste de 2 à {1} abscisses, et non {2}")
                            .with(name, Profiles.MOST_POINTS, points));
        }
        StationPair ends = isOne
                ? StationPair.read(planner, Options.AT, text, text)
                : StationPair.read(planner, Options.AT, text.substring(0, dots), text.substring(dots + 2, colon));
        return new Stations(name, ends.first(), ends.second(), points);
    }

    List<ProfilePoint> on(Profile profile) {
        List<ProfilePoint> points = new ArrayList<>();
        try {
            ProfilePoint last = profile.at(to);
            for (int i = 0; i < count - 1; i++) {
                points.add(profile.at(from + (to - from) * i / (count - 1)));
            }
            points.add(last);
        } catch (InvalidInputException outside) {
            throw Options.AT.refusal(Text.of("{0}: {1}", "{0} : {1}").with(name, outside.text()));
        }
        return points;
    }
}
