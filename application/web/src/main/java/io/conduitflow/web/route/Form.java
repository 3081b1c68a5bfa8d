package io.conduitflow.web.route;

import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.web.form.FormDescription;
import io.conduitflow.web.http.Call;
import io.conduitflow.web.http.Content;
import org.jspecify.annotations.Nullable;

/** Keeps the form's description, whose examples take some hundreds of calculations. */
final class Form {
    private final Vocabulary vocabulary;
    private volatile @Nullable String description;

    Form(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    Content describe(Call call) {
        String known = description;
        if (known == null) {
            known = FormDescription.of(vocabulary);
            description = known;
        }
        return Content.text(Content.OK, "application/json", known);
    }
}
