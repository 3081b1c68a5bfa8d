package io.conduitflow.cli.units;

import io.conduitflow.cli.number.Blanks;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The units that each kind of quantity may be written in. */
public final class Units {
    private static final int MINUTE = 60;
    private static final int HOUR = 3600;
    private static final int DAY = 86_400;

    private static final Unit CENTI = Unit.decimal(-2);
    private static final Unit MILLI = Unit.decimal(-3);
    private static final Unit MICRO = Unit.decimal(-6);
    private static final Unit KILO = Unit.decimal(3);
    private static final Unit INCH = Unit.ratio(254, -4, 1);
    private static final Unit FOOT = Unit.ratio(3048, -4, 1);
    private static final Unit SQUARE_FOOT = Unit.ratio(9_290_304, -8, 1);
    private static final Unit CUBIC_FOOT = Unit.ratio(28_316_846_592L, -12, 1);
    private static final Unit US_GALLON = Unit.ratio(3_785_411_784L, -12, 1);
    private static final Unit MILLION_US_GALLONS = Unit.ratio(3_785_411_784L, -6, 1);
    private static final Unit PSI = Unit.ratio(44_482_216_152_605L, -5, 64_516);
    private static final Unit PSF = Unit.ratio(44_482_216_152_605L, -5, 9_290_304);

    private static final Map<Quantity, List<Spelling>> KNOWN = new EnumMap<>(Quantity.class);

    /** A unit, the symbol that messages give for it, and its other spellings in folded form between spaces. */
    private record Spelling(Unit unit, String symbol, String others) {
        boolean matches(String folded) {
            return fold(symbol).equals(folded) || (' ' + others + ' ').contains(' ' + folded + ' ');
        }
    }

    private Units() {}

    /** Returns the unit of a quantity with a symbol, in any case and spacing; null if it has none such. */
    public static @Nullable Unit find(String symbol, Quantity quantity) {
        String folded = fold(symbol);
        // The one pair of units in use that case alone tells apart.
        if (folded.isEmpty() || symbol.strip().equals("mPa")) {
            return null;
        }
        for (Spelling spelling : spellings(quantity)) {
            if (spelling.matches(folded)) {
                return spelling.unit();
            }
        }
        return null;
    }

    /** Tells whether a symbol is a unit of any quantity. */
    public static boolean isUnit(String symbol) {
        for (Quantity quantity : Quantity.values()) {
            if (find(symbol, quantity) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the usual symbols of a quantity's units, for help and messages. */
    public static List<String> symbols(Quantity quantity) {
        List<String> symbols = new ArrayList<>();
        for (Spelling spelling : spellings(quantity)) {
            symbols.add(spelling.symbol());
        }
        return symbols;
    }

    /** Says that a symbol is not one of a quantity's units, and which are. */
    public static Text mismatch(String symbol, Quantity quantity) {
        if (quantity == Quantity.NUMBER) {
            return Text.of("it is a plain number and takes no unit", "c’est un nombre sans unité");
        }
        Text message = isUnit(symbol)
                ? Text.of(
                        "{0} is a unit of another kind of quantity; use {1}",
                        "{0} est l’unité d’une autre grandeur ; utilisez {1}")
                : Text.of("“{0}” is not a known unit; use {1}", "« {0} » n’est pas une unité connue ; utilisez {1}");
        return message.with(Quantities.excerpt(symbol), symbols(quantity));
    }

    private static String fold(String symbol) {
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < symbol.length(); i++) {
            char character = symbol.charAt(i);
            int variant = "¹²³⁻−µμº˚".indexOf(character);
            if (variant >= 0) {
                folded.append("123--uu°°".charAt(variant));
            } else if (".·⋅*^()".indexOf(character) < 0 && !Blanks.isBlank(character)) {
                folded.append(Character.toLowerCase(character));
            }
        }
        return folded.toString();
    }

    private static synchronized List<Spelling> spellings(Quantity quantity) {
        List<Spelling> spellings = KNOWN.get(quantity);
        if (spellings == null) {
            spellings = define(quantity);
            KNOWN.put(quantity, spellings);
        }
        return spellings;
    }

    private static List<Spelling> define(Quantity quantity) {
        return switch (quantity) {
            case NUMBER -> List.of(new Spelling(CENTI, "%", ""));
            case RATIO -> List.of(new Spelling(CENTI, "%", "pct percent"), new Spelling(MILLI, "‰", ""));
            case GRADIENT -> gradients();
            case SIDE_SLOPE ->
                List.of(
                        new Spelling(Unit.wallAngle(true), "deg", "° degree degrees degré degrés"),
                        new Spelling(Unit.wallAngle(false), "rad", ""),
                        new Spelling(Unit.SI, "H/V", "h:v"));
            case ANGLE ->
                List.of(
                        new Spelling(Unit.degrees(), "deg", "° degree degrees degré degrés"),
                        new Spelling(Unit.SI, "rad", ""));
            case LENGTH, ROUGHNESS -> lengths();
            case FLOW -> flows();
            case PRESSURE -> pressures();
            case TEMPERATURE ->
                List.of(
                        new Spelling(Unit.SI, "C", "°c ℃ degc celsius"),
                        new Spelling(Unit.ratio(5, 0, 9).withZeroAt(3200), "F", "°f ℉ degf fahrenheit"),
                        new Spelling(Unit.SI.withZeroAt(27_315), "K", "kelvin"));
            default -> defineDerived(quantity);
        };
    }

    private static List<Spelling> defineDerived(Quantity quantity) {
        return switch (quantity) {
            case AREA ->
                List.of(
                        new Spelling(Unit.SI, "m2", ""),
                        new Spelling(Unit.decimal(-4), "cm2", ""),
                        new Spelling(MICRO, "mm2", ""),
                        new Spelling(SQUARE_FOOT, "ft2", "sqft"));
            case VELOCITY ->
                List.of(
                        new Spelling(Unit.SI, "m/s", "ms-1 m/sec"),
                        new Spelling(CENTI, "cm/s", ""),
                        new Spelling(FOOT, "ft/s", "fps ft/sec"));
            case ACCELERATION -> List.of(new Spelling(Unit.SI, "m/s2", "ms-2"), new Spelling(FOOT, "ft/s2", ""));
            case VISCOSITY ->
                List.of(
                        new Spelling(Unit.SI, "m2/s", "m2s-1 m2s"),
                        new Spelling(MICRO, "mm2/s", "mm2s-1"),
                        new Spelling(MICRO, "cSt", ""),
                        new Spelling(SQUARE_FOOT, "ft2/s", ""));
            case DYNAMIC_VISCOSITY ->
                List.of(
                        new Spelling(Unit.SI, "Pa.s", "ns/m2 kg/ms kg/m/s"),
                        new Spelling(MILLI, "mPa.s", ""),
                        new Spelling(MILLI, "cP", ""));
            case DENSITY ->
                List.of(
                        new Spelling(Unit.SI, "kg/m3", "kgm-3"),
                        new Spelling(KILO, "g/cm3", "kg/l t/m3"),
                        new Spelling(Unit.ratio(45_359_237, 4, 28_316_846_592L), "lb/ft3", "pcf"));
            default -> List.of(new Spelling(Unit.SI, quantity.unit(), ""));
        };
    }

    private static List<Spelling> lengths() {
        return List.of(
                new Spelling(Unit.SI, "m", "metre metres meter meters mètre mètres mngf mce"),
                new Spelling(CENTI, "cm", ""),
                new Spelling(MILLI, "mm", "millimetres millimeters millimètres"),
                new Spelling(MICRO, "um", "micron microns"),
                new Spelling(KILO, "km", ""),
                new Spelling(INCH, "in", "inch inches \" ″ pouce pouces"),
                new Spelling(FOOT, "ft", "foot feet"));
    }

    private static List<Spelling> flows() {
        return List.of(
                new Spelling(Unit.SI, "m3/s", "m3s-1 m3s m3/sec cumec cumecs cms"),
                new Spelling(MILLI, "L/s", "ls-1 ls lps l/sec litres/s liters/s"),
                new Spelling(MILLI.per(MINUTE), "L/min", "l/mn lpm"),
                new Spelling(MILLI.per(HOUR), "L/h", ""),
                new Spelling(Unit.SI.per(MINUTE), "m3/min", ""),
                new Spelling(Unit.SI.per(HOUR), "m3/h", "m3h-1 m3h m3/hr"),
                new Spelling(Unit.SI.per(DAY), "m3/d", "m3/j m3/day m3/jour"),
                new Spelling(CUBIC_FOOT, "cfs", "ft3/s"),
                new Spelling(US_GALLON.per(MINUTE), "gpm", "gal/min"),
                new Spelling(MILLION_US_GALLONS.per(DAY), "MGD", ""));
    }

    private static List<Spelling> gradients() {
        return List.of(
                new Spelling(Unit.SI, "m/m", "ft/ft"),
                new Spelling(CENTI, "%", "pct percent cm/m m/100m ft/100ft"),
                new Spelling(MILLI, "‰", "permille promille"),
                new Spelling(MILLI, "m/km", ""),
                new Spelling(MILLI, "mm/m", ""));
    }

    private static List<Spelling> pressures() {
        return List.of(
                new Spelling(Unit.SI, "Pa", "n/m2"),
                new Spelling(KILO, "kPa", "kn/m2"),
                new Spelling(Unit.decimal(6), "MPa", ""),
                new Spelling(Unit.decimal(5), "bar", "bars"),
                new Spelling(Unit.decimal(2), "mbar", "hpa"),
                new Spelling(PSI, "psi", ""),
                new Spelling(PSF, "psf", "lb/ft2 lbf/ft2"));
    }
}
