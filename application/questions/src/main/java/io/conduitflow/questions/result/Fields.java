package io.conduitflow.questions.result;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.shared.Since;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.report.Property;
import io.conduitflow.report.text.Labels;
import io.conduitflow.solvers.shared.SharedParameters;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields that several questions share, and the order in which they are written. */
public final class Fields {
    public static final Field LABEL =
            Field.word("label", Text.of("state", "état")).at(Field.Place.SERIES);
    public static final Field SIZE_NAME = Field.word("name", Labels.SELECTED_SIZE);
    public static final Field SHAPE = aside("shape", Labels.SHAPE).readBy(Getter.Word.SHAPE);
    public static final Field LAW = aside("law", Labels.LAW).readBy(Getter.Word.LAW);
    public static final Field METHOD = aside("method", Labels.METHOD).readBy(Getter.Word.METHOD);
    public static final Field PRESSURISED = aside("pressurised", Text.of("pressurised", "en charge"))
            .as(Field.Kind.FLAG)
            .readBy(Getter.Word.PRESSURISED);
    public static final Field REGIME = aside("regime", Labels.REGIME).readBy(Getter.Word.REGIME);
    public static final Field SCALE =
            Field.number("scale", Quantity.NUMBER, Labels.SCALE).at(Field.Place.DETAILS);
    public static final Field HEAD_LOSS = Field.loss("head-loss", Labels.HEAD_LOSS);
    public static final Field DEVIATION = Field.number("deviation", Quantity.RATIO, Labels.DEVIATION)
            .as(Field.Kind.DEVIATION)
            .at(Field.Place.ASIDE);
    public static final Field RELATIVE_ROUGHNESS = Field.number(
                    "relative-roughness", Quantity.NUMBER, Parameters.RELATIVE_ROUGHNESS.label())
            .at(Field.Place.DETAILS);
    public static final Field BARRELS = Field.number("barrels", Quantity.NUMBER, SharedParameters.BARRELS.label());
    public static final Field FLOW_PER_BARREL = Field.number("flow-per-barrel", Quantity.FLOW, Labels.FLOW_PER_BARREL);
    public static final Field GREATEST_FILL =
            Field.number("greatest-fill", Quantity.RATIO, Text.of("greatest fill", "remplissage maximal"));
    public static final Field ROUGHNESS = of(Parameters.ROUGHNESS, Field.Source.WALL);

    /** The group of a selected size's state at the low flow. */
    public static final String LOW_FLOW = "low_flow";

    /** Kutter's and Pavlovsky's laws take an n that is not the state's 1/k, and {@code manning_n} then holds theirs. */
    public static final Field EQUIVALENT_MANNING_N =
            Field.of("equivalent-manning-n", new Getter.EquivalentN(), Quantity.MANNING, Labels.EQUIVALENT_MANNING_N);

    private static final Map<Property, Field> OF_STATE = new EnumMap<>(Property.class);

    private static final Map<Field, Integer> RANKS = new HashMap<>();
    private static final List<Field> COMMON = new ArrayList<>(List.of(SCALE, LAW, METHOD, DEVIATION));

    static {
        for (Property property : Property.values()) {
            String name = Spelling.canonical(property.key());
            boolean isCoefficient =
                    property == Property.MANNING_N || property == Property.STRICKLER_K || property == Property.CHEZY_C;
            Field field = Field.of(
                            name,
                            new Getter.OfProperty(property, isCoefficient ? name : null),
                            property.quantity(),
                            property.label())
                    .at(property == Property.FILL ? Field.Place.ASIDE : Field.Place.DETAILS);
            if (Since.PROPERTY.isLater(property.key())) {
                field = field.onRequest();
            }

            OF_STATE.put(property, field);
            COMMON.add(field);
            if (property == Property.GRADIENT) {
                COMMON.add(HEAD_LOSS);
            } else if (property == Property.FILL) {
                COMMON.add(PRESSURISED);
            } else if (property == Property.REYNOLDS) {
                COMMON.addAll(List.of(RELATIVE_ROUGHNESS, REGIME));
            } else if (property == Property.MANNING_N) {
                COMMON.add(EQUIVALENT_MANNING_N);
            }
        }
        COMMON.add(ROUGHNESS);
        for (Field field : COMMON) {
            RANKS.put(field, RANKS.size());
        }
    }

    private Fields() {}

    private static Field aside(String key, Text label) {
        return Field.word(key, label).at(Field.Place.ASIDE);
    }

    public static Field of(Property property) {
        return Objects.requireNonNull(OF_STATE.get(property));
    }

    public static List<Field> of(Property... properties) {
        List<Field> fields = new ArrayList<>();
        for (Property property : properties) {
            fields.add(of(property));
        }
        return fields;
    }

    /** Returns the field that states an option's value in a result. */
    public static Field of(Option option) {
        if (option.owner() != Option.Owner.CONDUIT) {
            return option.owner() == Option.Owner.SHAPE ? dimension(option.parameter()) : wall(option.parameter());
        }
        Field common = common(option.name());
        if (common != null) {
            return common;
        }
        if (option.kind() != Option.Kind.NUMBER) {
            return aside(option.name(), Text.of(option.name()));
        }
        Field stated = Field.number(
                option.name(), option.quantity(), option.parameter().label());
        boolean isLevel = option.equals(Options.UPSTREAM_LEVEL) || option.equals(Options.DOWNSTREAM_LEVEL);
        return isLevel ? stated.as(Field.Kind.HEAD) : stated;
    }

    /** Returns the field of a dimension. Where the first release had a result of that name, the result keeps the key. */
    public static Field dimension(Parameter dimension) {
        Field field = of(dimension, Field.Source.DIMENSION);
        return Since.KEY.isLater(field.key()) ? field : field.keyed("dimensions", field.key());
    }

    /** Returns the field of a law's parameter, which for n, k, C and the roughness is one that any flow has. */
    public static Field wall(Parameter parameter) {
        Field field = of(parameter, Field.Source.WALL);
        if (!Since.KEY.isLater(field.key())) {
            return field.keyed("", "law_" + field.key());
        }
        Field common = common(parameter.name());
        return common != null && (common.equals(ROUGHNESS) || isCoefficient(common)) ? common : field;
    }

    private static Field of(Parameter parameter, Field.Source source) {
        return Field.of(
                parameter.name(),
                new Getter.OfParameter(source, parameter.name()),
                parameter.quantity(),
                parameter.label());
    }

    /** Tells whether a property of any flow is also some laws' parameter. */
    private static boolean isCoefficient(Field field) {
        return field.getter() instanceof Getter.OfProperty getter && getter.parameter() != null;
    }

    private static @Nullable Field common(String name) {
        for (Field field : COMMON) {
            if (field.name().equals(name)) {
                return field;
            }
        }
        return null;
    }

    /**
     * Returns fields in the order in which they are written, each once: what names the result, the common ones, the
     * others as declared, and the selected size. One of ours whose column a plugin has gets a longer key. One that
     * is declared both on request and in tables is in tables.
     */
    public static List<Field> inOrder(List<Field> declared) {
        List<Field> ordered = new ArrayList<>(declared.size());
        Set<String> ofPlugins = new HashSet<>();
        Map<Field, Field> distinct = new LinkedHashMap<>();
        for (Field field : declared) {
            Field first = distinct.putIfAbsent(field, field);
            if (first != null && first.isOnRequest() && !field.isOnRequest()) {
                distinct.put(field, first.inTables());
            }
            if (isOfPlugin(field)) {
                ofPlugins.add(field.column());
            }
        }
        for (Field field : distinct.values()) {
            int at = ordered.size();
            while (at > 0 && rank(ordered.get(at - 1)) > rank(field)) {
                at--;
            }
            boolean yields = !isOfPlugin(field) && field.group().isEmpty() && ofPlugins.contains(field.column());
            ordered.add(at, yields ? field.keyed("", "conduit_" + field.key()) : field);
        }
        return List.copyOf(ordered);
    }

    /** Returns the fields of the selected size itself, among those of a result that has one. */
    public static List<Field> ofSelected(List<Field> fields) {
        return fields.stream()
                .filter(Field::isOfSelected)
                .map(field -> field.members().get(0))
                .toList();
    }

    private static boolean isOfPlugin(Field field) {
        return field.isDimension() || field.source() == Field.Source.WALL;
    }

    private static int rank(Field field) {
        if (field.equals(LABEL) || field.equals(SHAPE)) {
            return field.equals(LABEL) ? -3 : -2;
        }
        return switch (field.source()) {
            case DIMENSION -> -1;
            case SELECTED -> COMMON.size() + 2;
            case WALL -> field.equals(ROUGHNESS) ? COMMON.size() - 1 : COMMON.size();
            case STATE, STATED -> RANKS.getOrDefault(field, COMMON.size() + 1);
        };
    }
}
