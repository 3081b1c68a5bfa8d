package io.conduitflow.questions.request;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.FrontEnd.batch;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import io.conduitflow.testsupport.Typed;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A schedule gives the answer of the command in SI under every header, unit and notation that the manual lists. The
 * lists are read from the manual, and the factors here come from the units' definitions.
 */
class ManualSpellingsTest {
    private static final long SEED = 20_261_220;
    private static final double FOOT = 0.3048;
    private static final double INCH = FOOT / 12;
    private static final double GALLON = 231 * INCH * INCH * INCH;
    private static final double IMPERIAL = 4.54609e-3;
    private static final double G = 9.80665;
    private static final double POUND = 0.45359237;
    private static final double DAY = 86_400;
    private static final Map<String, Double> FACTORS = factors();

    /** How the manual's table of units calls each column's quantity. */
    private static final Map<String, String> QUANTITIES = Map.of(
            "flow", "flow",
            "gradient", "gradient",
            "temperature", "temperature",
            "viscosity", "viscosity",
            "dynamic_viscosity", "viscosity",
            "density", "density",
            "upstream_pressure", "pressure");

    private static final Map<String, String> FIXED_UNITS =
            Map.of("fill", "%", "manning_n", "s/m^(1/3)", "strickler_k", "m^(1/3)/s", "hazen_williams_c", "-");

    /** The value in SI of each notation that the manual shows. */
    private static final Map<String, Double> NOTATIONS = Map.of(
            "3/4in",
            0.75 * INCH,
            "1 1/2 in",
            1.5 * INCH,
            "2'-6\"",
            30 * INCH,
            "1:200",
            0.005,
            "1 in 200",
            0.005,
            "1V:200H",
            0.005,
            "1/4 in/ft",
            0.25 / 12);

    private final Random random = new Random(SEED);

    private static Map<String, Double> factors() {
        Map<String, Double> factors = new HashMap<>();
        put(factors, 1, "m m3/s m³/s m/m ft/ft m2/s Pa.s kg/m3 Pa s/m^(1/3) m^(1/3)/s -");
        put(factors, 1e-2, "cm % ft/100ft");
        put(factors, 1e-3, "mm L/s ‰ m/km mm/m ft/1000ft mPa.s cP");
        put(factors, 1e-5, "cm/km");
        put(factors, 1e-6, "um mm2/s cSt");
        put(factors, 1e3, "km g/cm3 kPa");
        put(factors, 1e6, "MPa");
        put(factors, 1e5, "bar");
        put(factors, 100, "mbar");
        put(factors, INCH, "in \"");
        put(factors, FOOT, "ft '");
        put(factors, 1e-3 / 60, "L/min l/mn");
        put(factors, 1e-3 / 3600, "L/h");
        put(factors, 1e-3 / DAY, "L/d");
        put(factors, 1.0 / 60, "m3/min");
        put(factors, 1.0 / 3600, "m3/h");
        put(factors, 1 / DAY, "m3/d m3/j");
        put(factors, 1e3 / DAY, "ML/d");
        put(factors, FOOT * FOOT * FOOT, "cfs cusec");
        put(factors, FOOT * FOOT * FOOT / 60, "cfm");
        put(factors, GALLON / 60, "gpm");
        put(factors, GALLON / 3600, "gph");
        put(factors, GALLON / DAY, "gpd");
        put(factors, 1e6 * GALLON / DAY, "MGD");
        put(factors, IMPERIAL / 60, "igpm");
        put(factors, 1e6 * IMPERIAL / DAY, "IMGD");
        put(factors, 1.0 / 12, "in/ft");
        put(factors, 1.0 / 1200, "in/100ft");
        put(factors, 1.0 / 5280, "ft/mi");
        put(factors, FOOT * FOOT, "ft2/s");
        put(factors, POUND / (FOOT * FOOT * FOOT), "lb/ft3");
        put(factors, G * 1e4, "kgf/cm2");
        put(factors, POUND * G / (INCH * INCH), "psi psig");
        put(factors, POUND * G / (FOOT * FOOT), "psf");
        put(factors, 1e3 * G, "mCE mH2O");
        put(factors, G, "mmCE");
        put(factors, 1e3 * G * FOOT, "ftH2O");
        put(factors, 1e3 * G * INCH, "inH2O");
        return factors;
    }

    private static void put(Map<String, Double> factors, double factor, String symbols) {
        for (String symbol : symbols.split(" ", -1)) {
            factors.put(symbol, factor);
        }
    }

    private static String line(String page, String start) throws IOException {
        return Files.readAllLines(Path.of("../../docs", page)).stream()
                .dropWhile(line -> !line.startsWith("| column | other") && !line.equals("| quantity | units |"))
                .filter(line -> line.startsWith("| " + start))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> headers(String column) throws IOException {
        String names = line("tables.md", "`" + column + "`").replace("`", "");
        return Pattern.compile("[|,]")
                .splitAsStream(names)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Returns the units of a column, and the notations, which start with a digit. */
    private static List<String> listed(String column, boolean notations) throws IOException {
        if (FIXED_UNITS.containsKey(column)) {
            return notations ? List.of() : List.of(FIXED_UNITS.get(column));
        }
        String[] parts =
                line("units.md", QUANTITIES.getOrDefault(column, "length")).split("dynamic:", -1);
        return Pattern.compile("`([^`]+)`")
                .matcher(parts[column.startsWith("dynamic") ? 1 : 0])
                .results()
                .map(code -> code.group(1))
                .filter(code -> Character.isDigit(code.charAt(0)) == notations)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow diameter=0.5 gradient=0.004 fill=0.6 roughness=0.001 temperature=30",
                "gradient flow=0.2 diameter=0.6 depth=0.3 strickler_k=70",
                "flow diameter=0.4 length=90 upstream_level=12 downstream_level=8 manning_n=0.013",
                "flow diameter=0.3 length=500 head_loss=4 hazen_williams_c=120",
                "flow diameter=0.1 length=300 upstream_pressure=2e5 roughness=1e-4 viscosity=5e-6 density=900",
                "size flow=0.05 gradient=0.02 roughness=1e-4 dynamic_viscosity=0.004 density=900"
            })
    void answersAlikeUnderEveryHeaderAndUnit(String schedule) throws IOException {
        List<String> words = new Typed(schedule).words();
        Map<String, Double> values = new LinkedHashMap<>();
        Map<String, List<String>> headers = new HashMap<>();
        Map<String, List<String>> units = new HashMap<>();
        int tables = 0;
        for (String datum : words.subList(1, words.size())) {
            String column = datum.substring(0, datum.indexOf('='));
            values.put(column, Double.parseDouble(datum.substring(column.length() + 1)));
            headers.put(column, shuffled(headers(column)));
            units.put(column, shuffled(listed(column, false)));
            tables = Math.max(
                    tables,
                    Math.max(headers.get(column).size(), units.get(column).size()));
        }
        for (int table = 0; table < 2 * tables; table++) {
            List<String> top = new ArrayList<>();
            List<String> below = new ArrayList<>();
            List<String> cells = new ArrayList<>();
            StringBuilder options = new StringBuilder();
            boolean unitRow = random.nextBoolean();
            boolean comma = random.nextBoolean();
            for (String column : shuffled(List.copyOf(values.keySet()))) {
                double value = values.get(column) * (0.9 + 0.2 * random.nextDouble());
                String unit = units.get(column).get(table % units.get(column).size());
                String header =
                        headers.get(column).get(table % headers.get(column).size());
                String number = written(inUnit(value, unit));
                top.add(quoted(unitRow ? header : header + " (" + unit + ")"));
                below.add(quoted("[" + unit + "]"));
                cells.add(comma ? number.replace('.', ',') : number);
                options.append(" --").append(column).append(' ').append(value);
            }
            String text = String.join(";", top) + "\n" + (unitRow ? String.join(";", below) + "\n" : "")
                    + String.join(";", cells);
            assertSameAnswer(words.get(0), "", text, options.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"diameter", "gradient"})
    void answersAlikeUnderEveryNotation(String column) throws IOException {
        String others = " --manning-n 0.013 " + (column.equals("diameter") ? "--gradient 0.01" : "--diameter 0.5");
        assertFalse(listed(column, true).isEmpty());
        for (String notation : listed(column, true)) {
            double value = Objects.requireNonNull(NOTATIONS.get(notation), notation);
            for (String header : List.of(column, column.equals("diameter") ? "Pipe Size" : "Grade")) {
                assertSameAnswer(
                        "flow", others, "id;" + header + "\nA;" + quoted(notation), " --" + column + " " + value);
            }
        }
    }

    private static void assertSameAnswer(String question, String shared, String table, String inPlaceOfCells) {
        String command = question + " --shape circular --format jsonl" + shared;
        Transcript row = batch(command, table + "\n");
        Transcript single = ask(command + inPlaceOfCells);
        assertTrue(row.ending() == ANSWERED && single.ending() == ANSWERED, table + "\n" + row.said() + single.said());
        for (String key : List.of("0.flow", "0.gradient", "0.dimensions.diameter", "0.reynolds", "0.shear_stress")) {
            assertEquals(single.number(key), row.number(key), 1e-10 * single.number(key), table);
        }
    }

    private static double inUnit(double value, String unit) {
        return switch (unit) {
            case "C" -> value;
            case "F" -> 1.8 * value + 32;
            case "K" -> value + 273.15;
            default -> value / Objects.requireNonNull(FACTORS.get(unit), unit);
        };
    }

    private String written(double value) {
        int exponent = (int) Math.floor(Math.log10(value));
        String digits = BigDecimal.valueOf(value).movePointLeft(exponent).toPlainString();
        StringBuilder raised = new StringBuilder();
        Integer.toString(exponent).chars().forEach(c -> raised.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(c))));
        return List.of(
                        BigDecimal.valueOf(value).toPlainString(),
                        digits + "e" + exponent,
                        digits + "x10^" + exponent,
                        digits + "·10" + raised)
                .get(random.nextInt(4));
    }

    private static String quoted(String cell) {
        return '"' + cell.replace("\"", "\"\"") + '"';
    }

    private List<String> shuffled(List<String> items) {
        List<String> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, random);
        return shuffled;
    }
}
