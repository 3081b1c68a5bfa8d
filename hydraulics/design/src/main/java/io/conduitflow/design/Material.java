package io.conduitflow.design;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.core.product.Lining;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.design.standard.MaterialNames;
import io.conduitflow.design.standard.StandardMaterials;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A kind of wall, with the published values of its roughness, Manning's n or Hazen-Williams C. It serves any law that
 * takes a parameter named {@code roughness}, {@code manning-n} or {@code hazen-williams-c}.
 */
public final class Material {
    private final String id;
    private final Lining lining;
    private final List<Value> values;

    private Material(Lining lining) {
        this.id = lining.id();
        this.lining = lining;
        this.values = lining.figures().stream().map(Value::new).toList();
    }

    /** Holds the built-in materials, so that they are made on first use. */
    private static final class BuiltIn {
        static final List<Material> ALL = of(new StandardMaterials().materials());
    }

    private static List<Material> of(List<Lining> linings) {
        return linings.stream().map(Material::new).toList();
    }

    /** Returns the materials that come with Conduit. */
    public static List<Material> builtIn() {
        return BuiltIn.ALL;
    }

    /** Returns the materials that some plugins provide. Installed plugins include the built-in ones. */
    public static List<Material> all(Plugins plugins) {
        return of(plugins.materials());
    }

    /**
     * Returns a built-in material by its id, such as {@code concrete}, or by another usual name, such as {@code pvc}
     * or {@code RCP}.
     *
     * @throws InvalidInputException if there is none of that name
     */
    public static Material named(String name) {
        return among(builtIn(), name);
    }

    /**
     * Returns a material that some plugins provide, by its id or else by another usual name.
     *
     * @throws InvalidInputException if there is none of that name
     */
    public static Material named(Plugins plugins, String name) {
        return among(all(plugins), name);
    }

    private static Material among(List<Material> materials, String name) {
        Material material = withId(materials, Spelling.canonical(name));
        if (material == null) {
            material = withId(materials, MaterialNames.idOf(name));
        }
        if (material == null) {
            throw new InvalidInputException(
                    "material",
                    Text.of("there is no material {0}; there are {1}", "il n’y a pas de matériau {0} ; il y a {1}")
                            .with(name, materials));
        }
        return material;
    }

    private static @Nullable Material withId(List<Material> materials, @Nullable String id) {
        for (Material material : materials) {
            if (material.id.equals(id)) {
                return material;
            }
        }
        return null;
    }

    /** Returns the name that users type. */
    public String id() {
        return id;
    }

    /** Returns the wall and its condition. */
    public Text description() {
        return lining.description();
    }

    /** Tells whether its values are those of a new and clean wall, with no allowance for joints, slime or age. */
    public boolean isNew() {
        return lining.isNew();
    }

    /** Returns the values that the sources give. Nothing is converted from one law to another. */
    public List<Value> values() {
        return values;
    }

    /**
     * Returns the value of the first of a law's parameters that this material has.
     *
     * @throws InvalidInputException if it has none of them
     */
    public Value valueFor(FrictionLaw law) {
        for (Parameter parameter : law.parameters()) {
            for (Value value : values) {
                if (value.parameter().name().equals(parameter.name())) {
                    return value;
                }
            }
        }
        Text message = Text.of(
                "the material {0} has no published value for the law {1}: it gives only {2}",
                "le matériau {0} n’a pas de valeur publiée pour la loi {1} : il ne donne que {2}");
        throw new InvalidInputException(
                "material",
                message.with(id, law.id(), values.stream().map(Value::parameter).toList()));
    }

    /**
     * Returns a law set to this material's usual value.
     *
     * @throws InvalidInputException if the material has no value for it, or the law needs further parameters
     */
    public Friction friction(FrictionLaw law) {
        Value value = valueFor(law);
        return law.create(Map.of(value.parameter().name(), value.usual()));
    }

    @Override
    public String toString() {
        return id;
    }

    /** What one source says of one parameter. */
    public static final class Value {
        private final Lining.Figure figure;

        private Value(Lining.Figure figure) {
            this.figure = figure;
        }

        /** Returns the parameter. */
        public Parameter parameter() {
            return figure.parameter();
        }

        /**
         * Returns the value to use, in SI: the source's own where it gives one, or else the middle of its range. The
         * middle of a roughness is the geometric mean, to two figures.
         */
        public double usual() {
            return figure.usual();
        }

        /** Returns the usual range, whose ends are equal where the source gives a single figure. */
        public Range range() {
            return figure.range();
        }

        /** Returns where the figures come from. */
        public Text source() {
            return figure.source();
        }
    }
}
