package io.conduitflow.web.form;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import io.conduitflow.core.plugin.PluginException;
import io.conduitflow.core.product.Lining;
import io.conduitflow.core.product.SizeSeries;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.form.Roles;
import io.conduitflow.questions.form.ShapeExamples;
import io.conduitflow.questions.form.WorkedExample;
import io.conduitflow.questions.json.Json;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Question;
import java.util.List;
import java.util.Map;

/** Writes the questions, options, shapes and laws as JSON. Each text is in both languages, so the page asks once. */
public final class FormDescription {
    private final Vocabulary vocabulary;
    private final Json json;
    private final Members put;

    private FormDescription(Vocabulary vocabulary, Json json) {
        this.vocabulary = vocabulary;
        this.json = json;
        this.put = new Members(json);
    }

    public static String of(Vocabulary vocabulary) {
        return Json.document(false, json -> new FormDescription(vocabulary, json).write());
    }

    private void write() {
        put.objects("topics", List.of(Topic.values()), topic -> {
            json.put("id", Members.id(topic));
            put.text("title", topic.title());
        });
        put.objects("quantities", List.of(Quantity.values()), quantity -> UnitChoices.write(quantity, json));
        put.objects("options", Options.builtIn(), this::option);
        put.words("levels", keys(Roles.LEVELS));
        put.objects("questions", Questions.all(), this::question);
        put.objects("shapes", vocabulary.plugins().shapes(), this::shape);
        put.objects("laws", vocabulary.plugins().laws(), this::law);
    }

    private void option(Option option) {
        json.put("key", Spelling.key(option.name())).put("topic", Members.id(option.topic()));
        json.put("kind", Roles.takesTable(option) ? "table" : Members.id(option.kind()));
        put.text("label", Roles.caption(option));
        put.phrase("help", option.help());
        put.flag("surveyed", Roles.needsSurvey(option));
        if (option.kind() == Option.Kind.NUMBER) {
            json.put("quantity", Members.id(option.quantity()));
            UnitChoices.writeOwn(option, json);
        } else if (option.equals(Options.LAW)) {
            put.objects("choices", vocabulary.plugins().laws(), this::named);
        } else if (option.equals(Options.MATERIAL)) {
            put.objects("choices", vocabulary.plugins().materials(), this::material);
        } else if (option.equals(Options.CATALOGUE)) {
            put.objects("choices", vocabulary.plugins().catalogues(), this::catalogue);
        } else if (option.equals(Options.METHOD)) {
            put.objects("choices", vocabulary.methods(), this::named);
        } else if (!option.choices().isEmpty()) {
            put.objects("choices", option.choices(), word -> json.put("id", word));
        }
    }

    private void named(Plugin plugin) {
        json.put("id", plugin.id());
        put.text("title", plugin.title());
    }

    private void material(Lining material) {
        json.put("id", material.id());
        put.text("title", material.description());
    }

    /** The dimensions of its sizes tell which shapes a catalogue suits. */
    private void catalogue(SizeSeries catalogue) {
        json.put("id", catalogue.id());
        put.text("title", catalogue.description());
        put.words(
                "dimensions",
                catalogue.sizes().values().stream()
                        .flatMap(size -> size.keySet().stream())
                        .distinct()
                        .map(Spelling::key)
                        .toList());
    }

    private void question(Question question) {
        json.put("id", question.id()).put("seeks", Members.id(Roles.sought(question)));
        put.text("title", question.caption());
        put.text("summary", question.summary());
        put.flag("tables", question.suitsTables());
        List<Option> taken = Options.builtIn().stream().filter(question::takes).toList();
        put.words("takes", keys(taken));
        put.words(
                "rare",
                keys(taken.stream()
                        .filter(option -> Roles.isRare(option, question))
                        .toList()));
        put.values("example", WorkedExample.of(question));
    }

    private void shape(Shape shape) {
        named(shape);
        put.text("description", shape.description());
        put.flag("surveyed", shape instanceof SurveyedShape);
        json.put("required", shape.requiredDimensions());
        put.objects("dimensions", shape.dimensions(), dimension -> parameter(dimension, Topic.SECTION));
        yieldedKeys(vocabulary.choosing(shape.id(), null));
        try {
            examples(new ShapeExamples(shape, vocabulary));
        } catch (PluginException broken) {
            // The shape stays on offer with no drawing, and its first question shows the fault.
            put.flag("broken", true);
        }
    }

    /** Lists the options that go by a longer key, because a plugin has taken their name. */
    private void yieldedKeys(Vocabulary chosen) {
        json.key("yielded").object();
        for (Option option : Options.builtIn()) {
            if (!chosen.spelling(option).equals(option.name())) {
                json.put(Spelling.key(option.name()), Spelling.key(chosen.spelling(option)));
            }
        }
        json.endObject();
    }

    private void examples(ShapeExamples examples) {
        put.values("values", examples.values());
        json.key("examples").object();
        for (Question question : Questions.all()) {
            Map<String, String> values = question.takes(Options.SHAPE) ? examples.values(question) : null;
            if (values != null) {
                put.values(question.id(), values);
            }
        }
        json.endObject();
        Section section = examples.section();
        if (section != null) {
            put.flag("open", section.height().isEmpty());
            Sketch sketch = Sketch.of(section);
            json.put("wall", sketch.wall()).put("water", sketch.water());
        }
    }

    private void law(FrictionLaw law) {
        json.put("id", law.id()).put("required", law.requiredParameters());
        put.objects("parameters", law.parameters(), parameter -> parameter(parameter, Topic.WALL));
    }

    private void parameter(Parameter parameter, Topic topic) {
        json.put("key", Spelling.key(parameter.name())).put("topic", Members.id(topic));
        json.put("kind", Members.id(Option.Kind.NUMBER)).put("quantity", Members.id(parameter.quantity()));
        put.text("label", parameter.label());
        put.phrase("help", parameter.help());
    }

    private static List<String> keys(List<Option> options) {
        return options.stream().map(option -> Spelling.key(option.name())).toList();
    }
}
