package io.conduitflow.questions.survey;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.TableOpener;
import io.conduitflow.questions.rows.CellSlip;
import io.conduitflow.questions.rows.Cells;
import io.conduitflow.questions.rows.Rows;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.column.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one section from a file of points, as stations and elevations with their walls. */
final class SurveyFile {
    private static final Rows.Kind KIND = new Rows.Kind(
            "file", 10_000, Text.of("an outline has at most {0} points", "un profil compte au plus {0} points"));

    /** A path on the map that is this much longer than the straight line widens the section enough to say so. */
    private static final double WINDING = 1.02;

    /** No channel is this many times deeper than wide, but one in degrees of longitude seems so. */
    private static final double SLOT = 100;

    private final Planner planner;
    private final String file;
    private final @Nullable String chosen;
    private final CellSlip slips;
    private final List<Warning> warnings;
    private final List<SurveyPoint> rows = new ArrayList<>();
    private final Set<String> names = new LinkedHashSet<>();
    private final SurveyColumns columns;
    private String section = "";

    /** Reads the section of a name, or the only one. Adds its doubts to the slips and the warnings. */
    SurveyFile(
            Planner planner,
            String file,
            TableOpener opener,
            @Nullable String chosen,
            CellSlip slips,
            List<Warning> warnings) {
        this.planner = planner;
        this.file = file;
        this.chosen = chosen;
        this.slips = slips;
        this.warnings = warnings;
        WallColumns walls = new WallColumns(planner);
        List<Column> wanted = new ArrayList<>(SurveyColumns.ALL);
        wanted.addAll(walls.wanted());
        try (Table table = opener.open(file, wanted)) {
            columns = SurveyColumns.of(table);
            walls.settle(table, columns);
            read(table, walls);
            requireOneSection();
            Column name = columns.name();
            if (name != null && chosen == null && names.size() > 1) {
                table.leave(name);
            }
            warnings.addAll(walls.doubts());
            for (Text note : table.notes()) {
                warnings.add(new Warning(QuestionCodes.TABLE_NOTE, note));
            }
        }
    }

    private void read(Table table, WallColumns walls) {
        PlusStations stations = new PlusStations();
        Rows<SurveyPoint> read = Rows.read(table, KIND, cells -> point(cells, stations, walls));
        if (rows.size() > KIND.most()) {
            // Several sections in one file are the likelier cause.
            requireOneSection();
        }
        Rows.requireSound(read);
        warnings.addAll(stations.doubts());
    }

    /** Adds a row's point and returns it, unless it is of another section. */
    private @Nullable SurveyPoint point(Cells cells, PlusStations stations, WallColumns walls) {
        Column name = columns.name();
        Column northing = columns.northing();
        // A name is often written on its section's first row alone.
        section = name != null && cells.row().has(name) ? cells.row().text(name) : section;
        names.add(section);
        if (chosen != null && !chosen.equalsIgnoreCase(section)) {
            return null;
        }
        SurveyPoint point = new SurveyPoint(
                section,
                PlusStations.isIn(cells.row(), columns.across())
                        ? stations.read(cells, columns.across())
                        : slips.coordinate(cells, columns.across()),
                northing == null ? 0 : slips.coordinate(cells, northing),
                slips.coordinate(cells, columns.up()),
                walls.in(cells));
        rows.add(point);
        return point;
    }

    private void requireOneSection() {
        Text message = null;
        if (chosen != null && columns.name() == null) {
            message = Text.of(
                    "{1} has no column that names its sections, so {0} picks nothing; say which does with --read-as \"HEADER=cross_section\"",
                    "{1} n’a pas de colonne qui nomme ses profils : {0} ne choisit donc rien ; dites laquelle avec --read-as \"EN-TÊTE=cross_section\"");
        } else if (chosen != null && rows.isEmpty()) {
            message = Text.of(
                    "{0}: {1} has no section “{3}”; it has {2}",
                    "{0} : {1} n’a pas de profil « {3} » ; il contient {2}");
        } else if (chosen == null && names.size() > 1 && holdsSeveral()) {
            message = Text.of(
                    "{1} holds several sections: {2}. Pick one with {0}, or name their column in --pass-through to join them",
                    "{1} contient plusieurs profils : {2}. Choisissez-en un avec {0}, ou nommez leur colonne dans --pass-through pour les réunir");
        }
        if (message != null) {
            throw Options.CROSS_SECTION.refusal(message.with(
                    planner.given().name(Options.CROSS_SECTION),
                    file,
                    Table.listed(List.copyOf(names)),
                    Excerpt.of(String.valueOf(chosen))));
        }
    }

    /** Names may also label points, or parts of one section such as its plains. Those have no channel of their own. */
    private boolean holdsSeveral() {
        Map<String, List<Double>> sections = new LinkedHashMap<>();
        double sign = sign();
        for (SurveyPoint row : rows) {
            sections.computeIfAbsent(row.section(), name -> new ArrayList<>()).add(sign * row.up());
        }
        List<Double> hollows =
                sections.values().stream().map(SurveyFile::hollow).sorted().toList();
        return hollows.size() > 1
                && (hollows.get(0) > 0 || hollows.get(hollows.size() - 2) > hollows.get(hollows.size() - 1) / 4);
    }

    /** Returns the greatest depth that some ground holds between two higher points. */
    private static double hollow(List<Double> ground) {
        int lowest = ground.indexOf(Collections.min(ground));
        return Math.min(
                        Collections.max(ground.subList(0, lowest + 1)),
                        Collections.max(ground.subList(lowest, ground.size())))
                - ground.get(lowest);
    }

    /** Soundings count down from the surface, unless they are already written as negative. */
    private double sign() {
        return columns.isSounded() && rows.stream().mapToDouble(SurveyPoint::up).sum() > 0 ? -1 : 1;
    }

    List<Point> points() {
        List<Point> points = new ArrayList<>();
        double sign = sign();
        double station = 0;
        for (int i = 0; i < rows.size(); i++) {
            SurveyPoint row = rows.get(i);
            station =
                    columns.northing() == null ? row.across() : station + row.distanceTo(rows.get(Math.max(0, i - 1)));
            // A map's large coordinates leave noise in a distance, far below a micrometre.
            points.add(new Point(
                    columns.northing() == null ? station : Math.rint(station * 1e9) / 1e9, sign * row.up() + 0.0));
        }
        if (columns.northing() != null && rows.size() > 1) {
            checkMap(station);
        }
        return points;
    }

    private void checkMap(double length) {
        DoubleSummaryStatistics ground =
                rows.stream().mapToDouble(SurveyPoint::up).summaryStatistics();
        if (planner.has(Options.CLOSED) || length * SLOT < ground.getMax() - ground.getMin()) {
            throw Options.POINTS.refusal(Text.of(
                            "{0}: map coordinates must be lengths, not degrees, along an open section; otherwise name the station and the elevation with --read-as",
                            "{0} : des coordonnées en plan doivent être des longueurs, et non des degrés, le long d’un profil ouvert ; sinon, désignez l’abscisse et la cote avec --read-as")
                    .with(file));
        }
        double straight = rows.get(0).distanceTo(rows.get(rows.size() - 1));
        if (length > WINDING * straight) {
            Text message = Text.of(
                    "{0}: the points are not in line on the map. Stations follow them over {1}, where the ends are {2} apart; check their order, and that the section is square to the flow",
                    "{0} : les points ne sont pas alignés en plan. Les abscisses les suivent sur {1}, pour {2} entre les extrémités ; vérifiez leur ordre, et que le profil est perpendiculaire à l’écoulement");
            warnings.add(new Warning(
                    QuestionCodes.TABLE_NOTE,
                    message.with(file, Quantity.LENGTH.of(length), Quantity.LENGTH.of(straight))));
        }
    }

    /** Returns the wall of each point; none if no point has one. */
    List<Map<String, Double>> walls() {
        return rows.stream().allMatch(row -> row.wall().isEmpty())
                ? List.of()
                : rows.stream().map(SurveyPoint::wall).toList();
    }
}
