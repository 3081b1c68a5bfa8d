package io.conduitflow.design.standard;

import io.conduitflow.core.Text;
import io.conduitflow.core.product.CatalogueProvider;
import io.conduitflow.core.product.SizeSeries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The built-in catalogues, as {@code catalogues.txt} lists them. */
public final class StandardSizes implements CatalogueProvider {
    private static final String INCHES = " in";
    private static final double MILLIMETRES_PER_INCH = 25.4;

    @Override
    public List<SizeSeries> catalogues() {
        List<SizeSeries> catalogues = new ArrayList<>();
        for (Entry entry : Entry.read("catalogues.txt")) {
            catalogues.add(series(entry));
        }
        return List.copyOf(catalogues);
    }

    private static SizeSeries series(Entry entry) {
        SizeSeries series = SizeSeries.of(entry.heading(), entry.text("description"), entry.text("source"));
        List<String> columns = entry.rows().get(0);
        int french = columns.contains("size.fr") ? columns.indexOf("size.fr") : 0;
        for (List<String> row : entry.rows().subList(1, entry.rows().size())) {
            series = series.with(Text.of(row.get(0), row.get(french)), dimensions(columns, row));
        }
        return series;
    }

    private static Map<String, Double> dimensions(List<String> columns, List<String> row) {
        if (columns.contains("wall")) {
            double outside = millimetres(row.get(columns.indexOf("outside")));
            double wall = millimetres(row.get(columns.indexOf("wall")));
            return Map.of("diameter", metres(outside - 2 * wall));
        }
        Map<String, Double> dimensions = new LinkedHashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            if (!columns.get(i).startsWith("size")) {
                dimensions.put(columns.get(i), metres(millimetres(row.get(i))));
            }
        }
        return dimensions;
    }

    private static double millimetres(String cell) {
        return cell.endsWith(INCHES)
                ? Double.parseDouble(cell.replace(INCHES, "")) * MILLIMETRES_PER_INCH
                : Double.parseDouble(cell);
    }

    /** Whole tenths of a micrometre give the double nearest to the printed figure. */
    private static double metres(double millimetres) {
        return Math.rint(1e4 * millimetres) / 1e7;
    }
}
