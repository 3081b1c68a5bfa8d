package io.conduitflow.units.notation;

import static io.conduitflow.units.notation.Unit.SI;
import static io.conduitflow.units.notation.UnitRule.always;
import static io.conduitflow.units.notation.UnitRule.fixed;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.units.notation.Unit.Scale;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one table of units: which of a quantity's are read, with their factors, and which are printed and offered. */
final class UnitTable {
    static final Unit INCH = Unit.ratio(254, -4, 1);
    static final Unit FOOT = Unit.ratio(3048, -4, 1);
    static final Unit INCH_PER_FOOT = Unit.ratio(254, 0, 3048);

    private static final int MINUTE = 60;
    private static final int HOUR = 3600;
    private static final int DAY = 86_400;

    private static final Unit CENTI = Unit.decimal(-2);
    private static final Unit MILLI = Unit.decimal(-3);
    private static final Unit MICRO = Unit.decimal(-6);
    private static final Unit KILO = Unit.decimal(3);
    private static final Unit SQUARE_FOOT = Unit.ratio(9_290_304, -8, 1);
    private static final Unit CUBIC_FOOT = Unit.ratio(28_316_846_592L, -12, 1);
    private static final Unit US_GALLON = Unit.ratio(3_785_411_784L, -12, 1);
    private static final Unit IMPERIAL_GALLON = Unit.ratio(454_609, -8, 1);
    private static final Unit FOOT_PER_FOOT = Unit.ratio(3048, 0, 3048);
    private static final Unit PSI = Unit.ratio(44_482_216_152_605L, -5, 64_516);
    private static final Unit PSF = Unit.ratio(44_482_216_152_605L, -5, 9_290_304);
    private static final Unit PCF = Unit.ratio(45_359_237, 4, 28_316_846_592L);

    /** √0.3048 to 18 figures: the one factor that is not exact. */
    private static final Unit ROOT_FOOT = Unit.ratio(552_086_949_673_690_439L, -18, 1);

    private static final Unit FOOT_TO_EIGHT_THIRDS = Unit.ratio(420_765_284_071_644_785L, -19, 1);

    private static final String DEGREES = "° degree degrees degré degrés";

    /**
     * A unit and its spellings.
     *
     * @param symbol the one that messages give
     * @param others between spaces, as {@link Units#find} compares them: in lower case, with no dots or superscripts
     */
    record Symbols(Unit unit, String symbol, String others) {}

    private UnitTable() {}

    /** Returns the units that are read, in the order of help and messages. A reader keeps the one that it has found. */
    static List<Symbols> read(Quantity quantity) {
        String si = quantity.unit();
        return switch (quantity) {
            case NUMBER -> List.of(of(CENTI, "%"));
            case RATIO -> List.of(of(CENTI, "%", "pct percent"), of(MILLI, "‰"));
            case GRADIENT -> gradients();
            case SIDE_SLOPE ->
                List.of(
                        of(new Unit(1, 0, 1, 0, Scale.SLOPE_IN_DEGREES), "deg", DEGREES),
                        of(new Unit(1, 0, 1, 0, Scale.SLOPE_IN_RADIANS), "rad"),
                        of(SI, "H/V", "h:v"));
            case ANGLE -> List.of(of(new Unit(1, 0, 1, 0, Scale.DEGREES), "deg", DEGREES), of(SI, "rad"));
            case LENGTH, ROUGHNESS ->
                List.of(
                        of(SI, "m", "metre metres meter meters mètre mètres ml mngf mce maod mod mahd masl mh2o"),
                        of(CENTI, "cm"),
                        of(MILLI, "mm", "millimetres millimeters millimètres"),
                        of(MICRO, "um", "micron microns"),
                        of(KILO, "km"),
                        of(INCH, "in", "inch inches \" '' pouce pouces po"),
                        of(FOOT, "ft", "foot feet ' pied pieds"));
            case AREA ->
                List.of(of(SI, "m2"), of(Unit.decimal(-4), "cm2"), of(MICRO, "mm2"), of(SQUARE_FOOT, "ft2", "sqft"));
            case FLOW -> flows();
            case VELOCITY -> List.of(of(SI, "m/s", "ms-1 m/sec"), of(CENTI, "cm/s"), of(FOOT, "ft/s", "fps ft/sec"));
            case ACCELERATION -> List.of(of(SI, "m/s2", "ms-2"), of(FOOT, "ft/s2"));
            case VISCOSITY ->
                List.of(
                        of(SI, "m2/s", "m2s-1 m2s"),
                        of(MICRO, "mm2/s", "mm2s-1"),
                        of(MICRO, "cSt"),
                        of(SQUARE_FOOT, "ft2/s"));
            case DYNAMIC_VISCOSITY ->
                List.of(of(SI, "Pa.s", "ns/m2 kg/ms kg/m/s"), of(MILLI, "mPa.s"), of(MILLI, "cP"));
            case DENSITY -> List.of(of(SI, "kg/m3", "kgm-3"), of(KILO, "g/cm3", "kg/l t/m3"), of(PCF, "lb/ft3", "pcf"));
            case PRESSURE -> pressures();
            case TEMPERATURE ->
                List.of(
                        of(SI, "C", "°c ℃ degc celsius"),
                        of(new Unit(5, 0, 9, 3200, Scale.LINEAR), "F", "°f ℉ degf fahrenheit"),
                        of(new Unit(1, 0, 1, 27_315, Scale.LINEAR), "K", "kelvin"));
            case VOLUME -> List.of(of(SI, si), of(CUBIC_FOOT, "ft³"));
            case SECTION_FACTOR -> List.of(of(SI, si), of(FOOT_TO_EIGHT_THIRDS, "ft^(8/3)"));
            case CHEZY -> List.of(of(SI, si), of(ROOT_FOOT, "ft^(1/2)/s"));
            case MANNING, STRICKLER, ROOT_LENGTH -> List.of(of(SI, si));
        };
    }

    private static List<Symbols> flows() {
        return List.of(
                of(SI, "m3/s", "m3s-1 m3s m3/sec cumec cumecs cms"),
                of(MILLI, "L/s", "ls-1 ls lps l/sec litres/s liters/s"),
                of(MILLI.per(MINUTE), "L/min", "l/mn lpm"),
                of(MILLI.per(HOUR), "L/h", "l/hr lph"),
                of(MILLI.per(DAY), "L/d", "l/j l/day l/jour lpd"),
                of(SI.per(MINUTE), "m3/min", "m3/mn"),
                of(SI.per(HOUR), "m3/h", "m3h-1 m3h m3/hr cmh"),
                of(SI.per(DAY), "m3/d", "m3/j m3/day m3/jour kl/d kl/day cmd"),
                of(KILO.per(DAY), "ML/d", "ml/day ml/j mld"),
                of(CUBIC_FOOT, "cfs", "ft3/s ft3/sec cuft/s cusec cusecs"),
                of(CUBIC_FOOT.per(MINUTE), "cfm", "ft3/min"),
                of(US_GALLON.per(MINUTE), "gpm", "gal/min usgpm"),
                of(US_GALLON.per(HOUR), "gph", "gal/h gal/hr"),
                of(US_GALLON.per(DAY), "gpd", "gal/d gal/day"),
                of(Unit.ratio(3_785_411_784L, -6, DAY), "MGD", "mgal/d mgal/day"),
                of(IMPERIAL_GALLON.per(MINUTE), "igpm"),
                of(Unit.ratio(454_609, -2, DAY), "IMGD"));
    }

    private static List<Symbols> gradients() {
        return List.of(
                of(SI, "m/m", "mm/mm mce/m"),
                of(CENTI, "%", "pct percent cm/m m/100m mce/100m"),
                of(MILLI, "‰", "permille promille"),
                of(MILLI, "m/km", "m/1000m mce/km"),
                of(MILLI, "mm/m", "mmce/m"),
                of(Unit.decimal(-5), "cm/km"),
                of(FOOT_PER_FOOT, "ft/ft", "'/' in/in"),
                of(INCH_PER_FOOT, "in/ft", "\"/ft \"/' inch/ft inch/foot inperft"),
                of(INCH_PER_FOOT.per(100), "in/100ft"),
                of(FOOT_PER_FOOT.per(100), "ft/100ft", "'/100'"),
                of(FOOT_PER_FOOT.per(1000), "ft/1000ft", "ft/kft ft/1,000ft '/1000'"),
                of(FOOT_PER_FOOT.per(5280), "ft/mi", "ft/mile feet/mile"));
    }

    private static List<Symbols> pressures() {
        return List.of(
                of(SI, "Pa", "n/m2"),
                of(KILO, "kPa", "kn/m2 kpag"),
                of(Unit.decimal(6), "MPa"),
                of(Unit.decimal(5), "bar", "bars barg"),
                of(Unit.decimal(2), "mbar", "hpa"),
                // A conventional column of water: 1000 kg/m³ under standard gravity, whatever the fluid.
                of(Unit.ratio(980_665, -2, 1), "mCE", "mh2o mwc mwg mws mca"),
                of(Unit.ratio(980_665, -5, 1), "mmCE", "mmh2o mmwc"),
                of(Unit.ratio(980_665, -1, 1), "kgf/cm2", "kg/cm2"),
                of(Unit.ratio(980_665L * 3048, -6, 1), "ftH2O", "ftwc"),
                of(Unit.ratio(980_665L * 254, -6, 1), "inH2O", "inwc"),
                of(PSI, "psi", "psig lb/in2 lbf/in2"),
                of(PSF, "psf", "lb/ft2 lbf/ft2"));
    }

    private static Symbols of(Unit unit, String symbol, String... others) {
        return new Symbols(unit, symbol, String.join(" ", others));
    }

    /** Returns how values are printed, in metric or in US customary units. */
    static UnitRule printed(Quantity quantity, boolean us) {
        String si = quantity.unit();
        return switch (quantity) {
            case NUMBER, SIDE_SLOPE, STRICKLER, ROOT_LENGTH -> always(si);
            case RATIO -> fixed(si, "%");
            case GRADIENT -> always(us ? "ft/ft" : si);
            case ANGLE -> fixed(si, "°");
            case LENGTH -> us ? new UnitRule("ft", "ft", "in", 0, 1.8288) : new UnitRule(si, si, "mm", 0, 1);
            case ROUGHNESS -> us ? fixed("ft", "in") : fixed(si, "mm");
            case AREA -> always(us ? "ft²" : si);
            case FLOW -> us ? new UnitRule("cfs", "cfs", "gpm", 0, 0.01) : new UnitRule(si, si, "L/s", 0, 0.1);
            case VELOCITY -> always(us ? "ft/s" : si);
            case ACCELERATION -> always(us ? "ft/s²" : si);
            case VISCOSITY -> always(us ? "ft²/s" : si);
            case DYNAMIC_VISCOSITY -> us ? fixed(si, "cP") : always(si);
            case DENSITY -> always(us ? "lb/ft³" : si);
            case PRESSURE ->
                us
                        ? new UnitRule("psf", "lbf/ft²", "psi", 1e3, Double.POSITIVE_INFINITY)
                        : new UnitRule(si, si, "kPa", 1e3, Double.POSITIVE_INFINITY);
            case TEMPERATURE -> us ? fixed("F", "°F") : always(si);
            case VOLUME -> always(us ? "ft³" : si);
            case SECTION_FACTOR -> always(us ? "ft^(8/3)" : si);
            case CHEZY -> always(us ? "ft^(1/2)/s" : si);
            // US practice keeps the metric value of n and puts 1.486 in the formula.
            case MANNING -> us ? fixed(si, "") : always(si);
        };
    }

    /** Returns the unit that an empty field of a form starts with. */
    static String inForms(Quantity quantity, boolean us) {
        return switch (quantity) {
            case GRADIENT -> us ? "ft/ft" : "%";
            case ANGLE -> "deg";
            case LENGTH -> us ? "ft" : "m";
            case ROUGHNESS -> us ? "ft" : "mm";
            case PRESSURE -> us ? "psi" : "kPa";
            default -> us ? firstCustomary(quantity) : siSymbol(quantity);
        };
    }

    /** Returns a word for the values, if help lists their units once under it and not beside each option. */
    static @Nullable Text inHelp(Quantity quantity) {
        return switch (quantity) {
            case GRADIENT -> Text.of("SLOPE", "PENTE");
            case LENGTH, ROUGHNESS -> Text.of("LENGTH", "LONGUEUR");
            case FLOW -> Text.of("FLOW", "DÉBIT");
            case VELOCITY -> Text.of("VELOCITY", "VITESSE");
            case PRESSURE -> Text.of("PRESSURE", "PRESSION");
            default -> null;
        };
    }

    /** Returns the symbol of the library's unit among those that are read; empty if it has none. */
    static String siSymbol(Quantity quantity) {
        for (Symbols each : read(quantity)) {
            if (each.unit().isSi()) {
                return each.symbol();
            }
        }
        return "";
    }

    private static String firstCustomary(Quantity quantity) {
        for (Symbols each : read(quantity)) {
            if (each.unit().isCustomary()) {
                return each.symbol();
            }
        }
        return siSymbol(quantity);
    }
}
