package io.conduitflow.questions.profile;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.profiles.EndDepth;
import io.conduitflow.profiles.Profile;
import io.conduitflow.profiles.Profiles;
import io.conduitflow.profiles.Reach;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Result;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads what a whole line shares, which is its fluid and its ends, and answers for any reaches. */
final class LineSolver {
    /** The most intervals in a table whose stations are not given. */
    private static final int READABLE_STEPS = 15;

    private final FluidReader fluid;
    private final Function<Numbers, EndDepth> upstream;
    private final Function<Numbers, EndDepth> downstream;
    private final @Nullable Function<Numbers, EndDepth> target;
    private final boolean startsUpstream;
    private final @Nullable Stations stations;
    private final boolean explains;

    LineSolver(Planner planner, boolean findsLength) {
        startsUpstream = findsLength
                ? Options.UPSTREAM_DEPTH.equals(start(planner.given()))
                : planner.has(Options.UPSTREAM_DEPTH);
        fluid = FluidReader.of(planner);
        upstream = startsUpstream ? end(planner, Options.UPSTREAM_DEPTH) : numbers -> EndDepth.notGiven();
        boolean endsDownstream = findsLength ? !startsUpstream : planner.has(Options.DOWNSTREAM_DEPTH);
        downstream = endsDownstream ? end(planner, Options.DOWNSTREAM_DEPTH) : numbers -> EndDepth.notGiven();
        target = findsLength ? end(planner, Options.TO_DEPTH) : null;
        stations = planner.has(Options.AT) ? Stations.read(planner) : null;
        explains = planner.has(Options.EXPLAIN);
    }

    private static Option start(Signature given) {
        boolean fromAbove = given.outranks(Options.UPSTREAM_DEPTH, Options.DOWNSTREAM_DEPTH);
        if (!fromAbove && !given.outranks(Options.DOWNSTREAM_DEPTH, Options.UPSTREAM_DEPTH)) {
            throw given.refusal(
                    Text.of(
                            "{0} is reached from one end: give either {1} or {2}",
                            "{0} se cherche depuis une seule extrémité : donnez soit {1}, soit {2}"),
                    Options.TO_DEPTH,
                    Options.UPSTREAM_DEPTH,
                    Options.DOWNSTREAM_DEPTH);
        }
        return fromAbove ? Options.UPSTREAM_DEPTH : Options.DOWNSTREAM_DEPTH;
    }

    private static Function<Numbers, EndDepth> end(Planner planner, Option option) {
        if (planner.given().word(option) != null) {
            EndDepth named = planner.word(option).equals(Options.NORMAL) ? EndDepth.normal() : EndDepth.critical();
            return numbers -> named;
        }
        Input depth = planner.number(option);
        return numbers -> EndDepth.of(depth.in(numbers));
    }

    Draft solve(List<GivenReach> reaches, Numbers numbers, Remarks remarks) {
        Outcome<Profile> outcome = outcome(Profiles.of(fluid.in(numbers, remarks)), reaches, numbers);
        Limit limit = outcome.whyNot().orElse(null);
        if (limit != null) {
            return Draft.none(limit);
        }
        Profile profile = outcome.orThrow();
        remarks.assume(profile.assumptions());
        remarks.warn(profile.warnings());
        Line line = new Line(reaches, profile);
        Result result = line.result(stations == null ? profile.points(READABLE_STEPS) : stations.on(profile));
        return Draft.laidOut(List.of(result), new ProfileLayout(line, result, explains));
    }

    private Outcome<Profile> outcome(Profiles solver, List<GivenReach> given, Numbers numbers) {
        List<Reach> reaches = given.stream().map(GivenReach::reach).toList();
        if (target == null) {
            return solver.along(reaches, upstream.apply(numbers), downstream.apply(numbers));
        }
        return startsUpstream
                ? solver.downstreamFrom(reaches.get(0), upstream.apply(numbers), target.apply(numbers))
                : solver.upstreamFrom(reaches.get(0), downstream.apply(numbers), target.apply(numbers));
    }
}
