package io.conduitflow.design;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.core.product.SizeSeries;
import io.conduitflow.design.standard.StandardSizes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A series of sizes that can be bought or built. It serves every shape that has the dimensions that it lists.
 *
 * <pre>{@code
 * Selection chosen = Catalogue.named("dn").select(sizing, Criteria.none().withMaxVelocity(2)).orThrow();
 * }</pre>
 */
public final class Catalogue {
    private final String id;
    private final Text description;
    private final Text source;
    private final List<Size> sizes;

    /** The sections of the last sizing, which the rows of a table and the points of a sweep share. */
    private volatile @Nullable Candidates candidates;

    private Catalogue(String id, Text description, Text source, List<Size> sizes) {
        this.id = id;
        this.description = description;
        this.source = source;
        this.sizes = List.copyOf(sizes);
    }

    /**
     * Returns a catalogue of the caller's own sizes, which may come in any order.
     *
     * @throws InvalidInputException if there are none
     */
    public static Catalogue of(String id, Text description, Text source, List<Size> sizes) {
        if (sizes.isEmpty()) {
            throw new InvalidInputException(
                    "catalogue",
                    Text.of("the catalogue {0} has no size", "le catalogue {0} ne contient aucune dimension")
                            .with(id));
        }
        return new Catalogue(id, description, source, sizes);
    }

    private static Catalogue of(SizeSeries series) {
        List<Size> sizes = new ArrayList<>();
        series.sizes().forEach((name, dimensions) -> sizes.add(Size.of(name, dimensions)));
        return of(series.id(), series.description(), series.source(), sizes);
    }

    /** Returns the catalogues that come with Conduit. */
    public static List<Catalogue> builtIn() {
        return BuiltIn.ALL;
    }

    /** Returns the catalogues that some plugins provide. Installed plugins include the built-in ones. */
    public static List<Catalogue> all(Plugins plugins) {
        return plugins.catalogues().stream().map(Catalogue::of).toList();
    }

    /** Holds the built-in catalogues, so that they are made on first use. */
    private static final class BuiltIn {
        static final List<Catalogue> ALL =
                new StandardSizes().catalogues().stream().map(Catalogue::of).toList();
    }

    /**
     * Returns a built-in catalogue, such as {@code dn} or {@code pe100-sdr17}.
     *
     * @throws InvalidInputException if there is none of that id
     */
    public static Catalogue named(String id) {
        return among(builtIn(), id);
    }

    /**
     * Returns a catalogue that some plugins provide. Keep it: it holds its sections from one selection to the next.
     *
     * @throws InvalidInputException if there is none of that id
     */
    public static Catalogue named(Plugins plugins, String id) {
        return among(all(plugins), id);
    }

    private static Catalogue among(List<Catalogue> catalogues, String id) {
        for (Catalogue catalogue : catalogues) {
            if (catalogue.id.equalsIgnoreCase(id)) {
                return catalogue;
            }
        }
        throw new InvalidInputException(
                "catalogue",
                Text.of("there is no catalogue {0}; there are {1}", "il n’y a pas de catalogue {0} ; il y a {1}")
                        .with(id, catalogues));
    }

    /** Returns the name that users type. */
    public String id() {
        return id;
    }

    /** Returns one line for lists. */
    public Text description() {
        return description;
    }

    /** Returns where the figures come from. */
    public Text source() {
        return source;
    }

    /** Returns the sizes as they were listed. */
    public List<Size> sizes() {
        return sizes;
    }

    /**
     * Picks the size of least area that answers a sizing within the criteria, by the problem's own law solved exactly.
     *
     * <p>A conduit under pressure must need no more than the problem's gradient, and one with a {@linkplain
     * Criteria#withFreeSurface free surface} must carry the flow when full. Otherwise the lowest normal depth must not
     * pass the problem's fill or depth. A size within 10⁻⁹ of a limit meets it. The problem's given dimensions complete
     * each size, and a size that contradicts them is passed over.
     *
     * @return the selection, or the limit {@code no-size-fits}, which says what ruled out each size
     * @throws InvalidInputException if the problem is not a sizing, or no size suits its shape and dimensions
     */
    public Outcome<Selection> select(Problem sizing, Criteria criteria) {
        return new Selector(this, sizing, criteria, null).select();
    }

    /** Picks a size whose friction and minor losses together take no more than the problem's gradient, H/L. */
    public Outcome<Selection> select(Problem sizing, Criteria criteria, Pipeline line) {
        line.requireFull(sizing);
        return new Selector(this, sizing, criteria, line).select();
    }

    /**
     * Picks the smallest size in which a flow is no faster than a velocity, for a sizing that has both and no law.
     *
     * @return the selection, or the limit {@code no-size-fits}
     * @throws InvalidInputException if a criterion needs a wall or a gradient
     */
    public Outcome<ContinuitySelection> selectByContinuity(Problem sizing, Criteria criteria) {
        return ContinuitySelection.find(this, sizing, criteria);
    }

    List<Candidate> candidatesFor(Problem sizing) {
        Candidates known = candidates;
        if (known == null || !known.serve(sizing)) {
            known = new Candidates(this, sizing);
            candidates = known;
        }
        return known.rising();
    }

    @Override
    public String toString() {
        return id;
    }

    /** One entry of a catalogue. */
    public static final class Size {
        private final Text label;
        private final String name;
        private final Map<String, Double> dimensions;

        private Size(Text label, Map<String, Double> dimensions) {
            this.label = label;
            this.name = label.toString();
            this.dimensions = dimensions;
        }

        /** Returns a size with its trade name and its true inside dimensions, by the names that a shape declares. */
        public static Size of(String name, Map<String, Double> dimensions) {
            return of(Text.of(name), dimensions);
        }

        static Size of(Text label, Map<String, Double> dimensions) {
            return new Size(label, Collections.unmodifiableMap(new LinkedHashMap<>(dimensions)));
        }

        /** Returns the trade name, such as {@code DN 600}. */
        public String name() {
            return name;
        }

        /** Returns the trade name in each language: {@code OD 110} is {@code DE 110} in French. */
        public Text label() {
            return label;
        }

        /** Returns the inside dimensions, in SI. */
        public Map<String, Double> dimensions() {
            return dimensions;
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
