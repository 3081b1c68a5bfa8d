package io.conduitflow.questions.table;

import io.conduitflow.testsupport.Typed;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A change to the plainest form of a question. Every number is bare SI.
 *
 * @param questions the questions that it applies to
 * @param options the options that it sets; a flag has the value {@code yes}, and {@code -} takes an option away
 */
record Variation(List<String> questions, Map<String, String> options) {
    static final List<String> QUESTIONS =
            List.of("size", "flow", "gradient", "depth", "roughness", "capacity", "section", "profile", "jump");

    private static final List<Variation> PLAINEST = parse("""
            size flow gradient depth roughness capacity section | shape=circular
            flow gradient depth roughness capacity section      | diameter=0.6
            size gradient depth roughness                       | flow=0.4
            size flow depth roughness capacity                  | gradient=0.009
            size flow gradient depth capacity                   | roughness=0.00075
            profile jump                                        | shape=circular diameter=0.6 flow=0.2
            profile                                             | gradient=0.002 roughness=0.00075 length=200 downstream-depth=0.5
            jump                                                | depth=0.2
            """);

    private static final List<Variation> ALL = parse("""
            size flow gradient roughness section           | fill=0.8 minor-loss=- upstream-pressure=- downstream-pressure=-
            flow gradient depth roughness capacity section | shape=polygon diameter=- points=0,0.6_0,0_0.5,0_0.5,0.6 closed=yes
            size                                           | shape=polygon points=0,2_0,0_1,0_1,2 closed=yes catalogue=-
            size                                           | shape=rectangular width=2 height=1 keep-proportions=yes
            size                                           | shape=ovoid catalogue=egg
            section                                        | flow=0.2
            size flow gradient depth capacity              | material=concrete roughness=-
            size flow gradient depth capacity              | law=kutter manning-n=0.013 roughness=- material=- method=-
            roughness                                      | law=kutter method=-
            roughness                                      | law=bazin method=-
            size flow gradient depth roughness capacity    | length=200
            size flow depth roughness capacity             | head-loss=2 length=200 gradient=- upstream-level=-
            size flow gradient depth roughness capacity    | upstream-level=12 downstream-level=10 length=200 gradient=-
            size flow gradient roughness                   | upstream-pressure=50000 length=200 gradient=- head-loss=-
            gradient                                       | downstream-pressure=30000 length=200 upstream-pressure=-
            size flow roughness                            | upstream-pressure=50000 downstream-pressure=30000 length=200 gradient=- head-loss=-
            size flow gradient roughness                   | minor-loss=2 length=200
            size                                           | catalogue=dn
            size                                           | catalogue=dn min-velocity=0.3 max-velocity=1.2 min-shear=0.2
            size                                           | method=rough-model
            flow                                           | method=iteration
            depth                                          | method=larhyss
            size gradient depth roughness                  | uncertainty=flow=3%
            size flow depth roughness capacity             | uncertainty=gradient=5%,temperature=5 gradient=0.009
            section                                        | uncertainty=diameter=1% diameter=0.6
            size gradient depth roughness section          | sweep=flow=0.2..0.4:2
            depth                                          | sweep=flow=0.4..4:2
            size flow depth roughness capacity             | sweep=gradient=0.008..0.01:2 gradient=0.009
            size flow gradient depth roughness capacity    | sweep=length=100..300:2
            size flow gradient depth roughness capacity    | sweep=temperature=5..60:2
            size flow gradient roughness                   | sweep=minor-loss=1..5:2 minor-loss=2 length=200
            gradient                                       | sweep=upstream-pressure=100000..200000:2 length=200 downstream-pressure=-
            flow gradient depth roughness capacity section | sweep=diameter=0.6..0.8:2 diameter=0.6
            size flow gradient roughness section           | sweep=fill=0.7..1:2 minor-loss=- upstream-pressure=- downstream-pressure=-
            size flow gradient depth capacity              | sweep=bazin-m=0.1..0.5:2 roughness=- material=- law=- method=-
            profile jump                                   | shape=polygon diameter=- points=0,0.9_0,0_0.5,0_0.5,0.9 closed=yes
            profile jump                                   | material=concrete roughness=-
            profile jump                                   | energy-coefficient=1.1
            profile jump                                   | barrels=2
            profile jump                                   | sweep=flow=0.15..0.2:2
            profile                                        | gradient=0
            profile                                        | gradient=-0.001
            profile                                        | gradient=- upstream-level=12 downstream-level=11.5 length=200
            profile                                        | upstream-depth=0.1
            profile                                        | downstream-depth=critical
            profile                                        | downstream-depth=normal gradient=0.002
            profile                                        | downstream-depth=0.9
            profile                                        | to-depth=0.45 length=- downstream-depth=0.5 upstream-depth=- gradient=0.002
            jump                                           | depth=0.8
            """);

    /** Returns the options of a question in its plainest form, and under each variation. */
    static List<Map<String, String>> singles(String question) {
        List<Map<String, String>> cases = new ArrayList<>(List.of(apply(question)));
        of(question, ALL).forEach(variation -> cases.add(apply(question, variation)));
        return cases;
    }

    /** Returns the options of a question under each two variations that do not contradict each other. */
    static List<Map<String, String>> pairs(String question) {
        List<Variation> variations = of(question, ALL);
        List<Map<String, String>> cases = new ArrayList<>();
        for (int i = 0; i < variations.size(); i++) {
            for (Variation earlier : variations.subList(0, i)) {
                if (earlier.agreesWith(variations.get(i))) {
                    cases.add(apply(question, earlier, variations.get(i)));
                }
            }
        }
        return cases;
    }

    private boolean agreesWith(Variation other) {
        return options.entrySet().stream()
                .allMatch(option ->
                        option.getValue().equals(other.options.getOrDefault(option.getKey(), option.getValue())));
    }

    private static Map<String, String> apply(String question, Variation... variations) {
        Map<String, String> options = new LinkedHashMap<>();
        Stream.concat(of(question, PLAINEST).stream(), Stream.of(variations))
                .forEach(variation -> options.putAll(variation.options));
        options.values().removeIf("-"::equals);
        String swept = options.getOrDefault("sweep", "").split("=", -1)[0];
        options.remove(swept);
        return options;
    }

    private static List<Variation> of(String question, List<Variation> variations) {
        return variations.stream()
                .filter(each -> each.questions.contains(question))
                .toList();
    }

    /** Reads lines of questions and their options. An underscore in a value stands for a space. */
    private static List<Variation> parse(String table) {
        List<Variation> variations = new ArrayList<>();
        for (String line : table.lines().toList()) {
            String[] sides = line.split("\\|", 2);
            Map<String, String> options = new LinkedHashMap<>();
            for (String option : new Typed(sides[1]).words()) {
                String[] parts = option.split("=", 2);
                options.put(parts[0], parts[1].replace('_', ' '));
            }
            variations.add(new Variation(new Typed(sides[0]).words(), options));
        }
        return variations;
    }
}
