package io.conduitflow.questions.profile;

import io.conduitflow.core.Text;
import io.conduitflow.profiles.Control;
import io.conduitflow.profiles.Curve;
import io.conduitflow.profiles.CurveClass;
import io.conduitflow.profiles.Jump;
import io.conduitflow.profiles.Profile;
import io.conduitflow.profiles.ProfilePoint;
import io.conduitflow.profiles.ReachProfile;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.ResultTable;
import io.conduitflow.questions.result.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A solved profile, with its reaches as they were given. */
record Line(List<GivenReach> given, Profile profile) {
    Result result(List<ProfilePoint> points) {
        double[] deepest = deepest();
        List<Result> reaches = new ArrayList<>();
        double fill = Double.NaN;
        for (int i = 0; i < given.size(); i++) {
            Result reach = reach(i, deepest[i]);
            double own = reach.number(Fields.GREATEST_FILL);
            fill = Double.isNaN(fill) || own > fill ? own : fill;
            reaches.add(given.size() == 1 ? reach : placed(reach, i));
        }
        List<Term> classes =
                profile.curves().stream().map(curve -> term(curve.curveClass())).toList();
        Result whole = given.size() == 1 ? reaches.get(0) : Result.empty().with(ProfileFields.REACHES, reaches);
        return whole.with(ProfileFields.LENGTH, profile.length())
                .with(ProfileFields.UPSTREAM_DEPTH, profile.upstreamDepth())
                .with(ProfileFields.DOWNSTREAM_DEPTH, profile.downstreamDepth())
                .with(Fields.GREATEST_FILL, fill)
                .with(
                        Fields.PRESSURISED,
                        profile.curves().stream().anyMatch(curve -> curve.curveClass() == CurveClass.PRESSURISED))
                .with(
                        ProfileFields.CLASSES,
                        new Term(
                                classes.stream().map(Term::id).collect(Collectors.joining(" ")),
                                Text.of("{0}")
                                        .with(classes.stream().map(Term::label).toList())))
                .with(
                        ProfileFields.JUMP_STATION,
                        profile.jumps().isEmpty()
                                ? Double.NaN
                                : profile.jumps().get(0).station())
                .with(
                        ProfileFields.CONTROLS,
                        profile.controls().stream().map(Line::control).toList())
                .with(
                        ProfileFields.CURVES,
                        profile.curves().stream().map(Line::curve).toList())
                .with(
                        ProfileFields.JUMPS,
                        profile.jumps().stream().map(Line::jump).toList())
                .with(ProfileFields.POINTS, points.stream().map(Line::point).toList());
    }

    /** Returns a row for each reach, even if there is only one, with the dimensions and the walls that they have. */
    ResultTable reachTable() {
        List<Field> leading = List.of(ProfileFields.REACH, ProfileFields.NAME, ProfileFields.FROM, ProfileFields.TO);
        List<Field> own = given.stream()
                .flatMap(reach -> reach.channel().fields().stream())
                .distinct()
                .toList();
        List<Field> found = List.of(Fields.LAW, ProfileFields.CRITICAL_DEPTH, Fields.GREATEST_FILL);
        List<Field> fields = new ArrayList<>(Fields.inOrder(Question.join(leading, own, found, ProfileFields.OF_BED)));
        fields.sort(Comparator.comparing(field -> !leading.contains(field)));
        double[] deepest = deepest();
        List<Result> rows = IntStream.range(0, given.size())
                .mapToObj(i -> placed(reach(i, deepest[i]), i))
                .toList();
        return new ResultTable(ProfileFields.REACHES.key(), ProfileFields.REACHES.label(), fields, rows);
    }

    /** Returns the greatest depth in each reach. The depth along a curve never turns back, so it is at an end of one. */
    double[] deepest() {
        double[] depths = new double[given.size()];
        for (Curve curve : profile.curves()) {
            double own = Math.max(
                    curve.at(curve.from()).depth(), curve.at(curve.to()).depth());
            depths[curve.reach()] = Math.max(depths[curve.reach()], own);
        }
        return depths;
    }

    private Result reach(int index, double deepest) {
        ReachProfile reach = profile.reaches().get(index);
        Channel channel = given.get(index).channel();
        List<Double> normal = reach.normalDepths();
        return channel.result(reach.criticalDepths())
                .with(ProfileFields.SLOPE, reach.reach().slope())
                .with(ProfileFields.NORMAL_DEPTH, normal.isEmpty() ? Double.NaN : normal.get(0))
                .with(ProfileFields.SECOND_NORMAL_DEPTH, normal.size() < 2 ? Double.NaN : normal.get(1))
                .with(ProfileFields.CRITICAL_SLOPE, reach.criticalSlope().orElse(Double.NaN))
                .with(Fields.GREATEST_FILL, channel.fill(deepest));
    }

    private Result placed(Result bare, int index) {
        ReachProfile reach = profile.reaches().get(index);
        String name = given.get(index).name();
        return (name.isEmpty() ? bare : bare.with(ProfileFields.NAME, Term.of(name)))
                .with(ProfileFields.REACH, index + 1)
                .with(ProfileFields.FROM, reach.from())
                .with(ProfileFields.TO, reach.to());
    }

    static Term term(CurveClass curve) {
        return switch (curve) {
            case UNIFORM -> new Term(curve.id(), Text.of("uniform", "uniforme"));
            case PRESSURISED -> new Term(curve.id(), Fields.PRESSURISED.label());
            default -> Term.of(curve.id());
        };
    }

    private static Result control(Control control) {
        return Result.empty()
                .with(
                        ProfileFields.KIND,
                        Term.of(control.kind().name().toLowerCase(Locale.ROOT).replace('_', '-')))
                .with(ProfileFields.STATION, control.point().station())
                .with(ProfileFields.DEPTH, control.point().depth());
    }

    private static Result curve(Curve curve) {
        return Result.empty()
                .with(ProfileFields.CLASS, term(curve.curveClass()))
                .with(ProfileFields.FROM, curve.from())
                .with(ProfileFields.TO, curve.to())
                .with(ProfileFields.REACH, curve.reach() + 1);
    }

    private static Result jump(Jump jump) {
        return ProfileFields.stated(Result.empty().with(ProfileFields.STATION, jump.station()), jump);
    }

    private static Result point(ProfilePoint point) {
        return Result.empty()
                .with(ProfileFields.STATION, point.station())
                .with(ProfileFields.DEPTH, point.depth())
                .with(ProfileFields.BED_LEVEL, point.bedLevel())
                .with(ProfileFields.WATER_LEVEL, point.waterLevel())
                .with(ProfileFields.ENERGY_LEVEL, point.energyLevel())
                .with(ProfileFields.VELOCITY, point.velocity())
                .with(ProfileFields.FROUDE, point.froude().orElse(Double.NaN))
                .with(Fields.PRESSURISED, point.isPressurised())
                .with(ProfileFields.REACH, point.reach() + 1);
    }
}
