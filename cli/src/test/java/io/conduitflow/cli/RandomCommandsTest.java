package io.conduitflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import io.conduitflow.core.plugin.Plugins;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Commands drawn at random, mostly well formed and with some extreme numbers, always end in a clean outcome. */
class RandomCommandsTest {
    private static final int COMMANDS = Integer.getInteger("conduit.commands", 1000);
    private static final Pattern UNCLEAN =
            Pattern.compile("NaN|Infinity|internal error|erreur interne|\\{\\d}|\\bnull\\b");
    private static final Plugins INSTALLED = Plugins.installed();
    private static final List<String> NAMES = List.of(
            "size",
            "size",
            "flow",
            "gradient",
            "depth",
            "roughness",
            "capacity",
            "section",
            "compare",
            "plot section",
            "plot curves");
    private static final List<String> EXTREMES = List.of("0", "1e-30", "1e-15", "1e-6", "1e6", "1e15", "1e30");
    private static final List<String> FORMS = List.of(
            "--explain", "--explain --format json", "--format csv", "--format json", "--lang fr --units us", "");

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void neverPrintsANonNumberOrFailsInside() {
        List<String> faults = new ArrayList<>();
        int answered = 0;
        for (int i = 0; i < COMMANDS; i++) {
            String line = line(pick(NAMES), pick(INSTALLED.shapes()));
            Run run = Run.of(line);
            boolean silent = run.exit() == 0 ? run.out().isEmpty() : run.err().isEmpty();
            if (silent || UNCLEAN.matcher(run.said()).find()) {
                faults.add(line + " -> " + run.err().lines().findFirst().orElse(""));
            } else if (line.contains("--format json")) {
                assertEquals(run.exit() == 0, run.json("error") == null, line);
            }
            answered += run.exit() == 0 ? 1 : 0;
        }
        assertEquals("", String.join("\n", faults));
        assertTrue(answered > COMMANDS / 3, "too few commands reach the solvers: " + answered);
    }

    private String line(String name, Shape shape) {
        List<String> words = new ArrayList<>(List.of(name, shape.id()));
        boolean sizes = name.equals("size") || name.equals("compare");
        for (Parameter dimension : shape.dimensions().subList(0, shape.requiredDimensions())) {
            words.add(option(dimension.name(), 1));
        }
        if (shape instanceof SurveyedShape) {
            words.add("--points \"0,3 0,1 9,1 10,0 12,0 13,1 20,1.1 22,3\"");
        } else if (sizes) {
            words.remove(2 + random.nextInt(shape.requiredDimensions()));
        }
        if (!List.of("depth", "capacity", "plot curves").contains(name)) {
            words.add(
                    shape.id().endsWith("channel") || shape instanceof SurveyedShape
                            ? option("depth", 0.5)
                            : pick(List.of("", option("fill", 0.3))));
        }
        if (!List.of("flow", "capacity", "plot section").contains(name)) {
            words.add(option("flow", 0.5));
        }
        if (!name.endsWith("section")) {
            addHydraulics(words, name);
        }
        words.add(name.startsWith("plot") ? "" : pick(FORMS));
        return String.join(" ", words);
    }

    private void addHydraulics(List<String> words, String name) {
        FrictionLaw law = random.nextBoolean() ? INSTALLED.law("colebrook") : pick(INSTALLED.laws());
        Parameter wall = pick(law.parameters());
        double usual = switch (wall.quantity()) {
            case ROUGHNESS -> 0.001;
            case MANNING -> 0.015;
            case ROOT_LENGTH -> 0.2;
            default -> 70;
        };
        words.add("--law " + law.id() + " "
                + (name.equals("roughness") ? "--for " + wall.name() : option(wall.name(), usual)));
        words.add(name.equals("gradient") ? "" : option("gradient", 0.005));
        words.add(pick(List.of("", "", "", option("viscosity", 1e-5), option("gravity", 9), option("length", 100))));
        if (name.equals("size")) {
            words.add(pick(List.of(
                    "",
                    "--method " + pick(INSTALLED.methods()).id(),
                    "--uncertainty flow=3%",
                    "--catalogue dn " + option("max-velocity", 3))));
        }
    }

    private String option(String name, double usual) {
        return "--" + name + " "
                + (random.nextInt(8) == 0
                        ? pick(EXTREMES)
                        : String.valueOf(usual * Math.exp(random.nextDouble(-1.1, 1.1))));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
