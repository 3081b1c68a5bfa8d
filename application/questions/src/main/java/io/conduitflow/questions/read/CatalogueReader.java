package io.conduitflow.questions.read;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.core.product.SizeSeries;
import io.conduitflow.core.shared.Since;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.design.Catalogue;
import io.conduitflow.questions.option.ColumnNames;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.plan.TableOpener;
import io.conduitflow.questions.plan.TableSource;
import io.conduitflow.questions.rows.CellSlip;
import io.conduitflow.questions.rows.Cells;
import io.conduitflow.questions.rows.Rows;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.column.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Reads the catalogue that a request names: an installed one, or a user's table of sizes. */
public final class CatalogueReader {
    private static final Rows.Kind KIND = new Rows.Kind(
            "file", 1000, Text.of("a catalogue has at most {0} sizes", "un catalogue compte au plus {0} dimensions"));
    private static final Column NAME = ColumnNames.named(Column.text("name"), "catalogue name");

    private CatalogueReader() {}

    public static Catalogue of(Planner planner, Shape shape) {
        String name = planner.word(Options.CATALOGUE).strip();
        return planner.sources()
                .read(Catalogue.class, List.of(name, shape.id()), () -> find(name, planner, shape), planner.remarks());
    }

    private static Sources.Read<Catalogue> find(String name, Planner planner, Shape shape) {
        TableSource tables = planner.sources().tables();
        List<String> ids = new ArrayList<>();
        Plugins plugins = planner.vocabulary().plugins();
        for (SizeSeries catalogue : plugins.catalogues()) {
            if (catalogue.id().equals(Spelling.canonical(name))) {
                // An id that Conduit took after release 1.0.0 yields to a user's file of that name.
                boolean yields = planner.vocabulary().isShipped(catalogue) && Since.CATALOGUE.isLater(catalogue.id());
                if (!yields || !tables.exists(name)) {
                    return new Sources.Read<>(Catalogue.named(plugins, catalogue.id()), List.of(), List.of());
                }
            }
            ids.add(catalogue.id());
        }
        if (name.indexOf('.') < 0 && !tables.exists(name)) {
            throw Spelling.unknown(
                    Options.CATALOGUE.name(),
                    Text.of("no catalogue or file is named {0}", "aucun catalogue ni fichier ne s’appelle {0}"),
                    name,
                    ids);
        }
        Map<Column, Parameter> dimensions = new LinkedHashMap<>();
        for (Parameter dimension : shape.dimensions()) {
            Column column = ColumnNames.named(Column.of(dimension));
            dimensions.put(ColumnNames.named(column, "catalogue " + dimension.name()), dimension);
        }
        List<Column> columns = new ArrayList<>(dimensions.keySet());
        columns.add(NAME);
        try (Table table = new TableOpener(planner, Options.CATALOGUE).open(name, columns)) {
            return read(name, table, dimensions);
        }
    }

    private static Sources.Read<Catalogue> read(String name, Table table, Map<Column, Parameter> dimensions) {

        CellSlip slips = new CellSlip();
        Column label = table.has(NAME) || dimensions.keySet().stream().anyMatch(column -> table.indexOf(column) == 0)
                ? NAME
                : table.find(table.headers().get(0));
        List<Catalogue.Size> sizes = Rows.read(table, KIND, cells -> size(cells, label, dimensions, slips))
                .values();
        List<Warning> warnings = new ArrayList<>();
        for (Text note : table.notes()) {
            warnings.add(new Warning(
                    QuestionCodes.TABLE_NOTE, Text.of("{0}: {1}", "{0} : {1}").with(name, note)));
        }
        return slips.of(
                Catalogue.of(
                        name,
                        Text.of("your own sizes", "vos propres dimensions"),
                        Text.of("{0}").with(name),
                        sizes),
                warnings);
    }

    private static Catalogue.Size size(Cells cells, Column label, Map<Column, Parameter> dimensions, CellSlip slips) {
        Row row = cells.row();
        Map<String, Double> values = new LinkedHashMap<>();
        StringJoiner measures = new StringJoiner(" × ");
        dimensions.forEach((column, dimension) -> {
            if (row.has(column)) {
                double value = cells.number(column, dimension);
                values.put(dimension.name(), value);
                measures.add(dimension.quantity().of(value).toString());
                slips.checkDimension(cells, column, value);
            }
        });
        if (values.isEmpty()) {
            cells.refuse(Text.of(
                            "this size gives none of {0}; if another column does, name it with --read-as \"HEADER={1}\"",
                            "cette ligne ne donne aucune des dimensions {0} ; si une autre colonne le fait, nommez-la avec --read-as \"EN-TÊTE={1}\"")
                    .with(
                            List.copyOf(dimensions.keySet()),
                            dimensions.isEmpty()
                                    ? ""
                                    : dimensions.keySet().iterator().next()));
        }
        return Catalogue.Size.of(row.has(label) ? Excerpt.of(row.text(label)) : measures.toString(), values);
    }
}
