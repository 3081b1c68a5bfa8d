package io.conduitflow.questions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.conduitflow.core.Text;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.report.Style;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A missing caption shows as an English id on the French page. */
class CaptionsTest {
    @Test
    void everyQuestionHasAFrenchCaption() {
        List<String> lacking = Questions.all().stream()
                .filter(question -> isUntranslated(question.caption()))
                .map(Question::id)
                .toList();
        assertEquals(List.of(), lacking);
    }

    @Test
    void everyOptionOfAQuestionHasAFrenchCaption() {
        List<Option> alike = Options.builtIn().stream()
                .filter(option -> Questions.all().stream().anyMatch(question -> question.takes(option)))
                .filter(option -> isUntranslated(option.caption()))
                .toList();
        assertEquals(List.of(Options.CATALOGUE), alike);
    }

    @Test
    void everyOptionHasHelp() {
        Options.builtIn()
                .forEach(option ->
                        assertFalse(option.help().render(Style.french()).isBlank(), option::toString));
    }

    private static boolean isUntranslated(Text caption) {
        return caption.render(Style.french()).equals(caption.render(Style.english()));
    }
}
