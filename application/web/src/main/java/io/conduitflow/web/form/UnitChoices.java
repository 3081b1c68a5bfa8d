package io.conduitflow.web.form;

import io.conduitflow.core.Quantity;
import io.conduitflow.questions.json.Json;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.units.notation.FormUnits;

/** The units that a field offers: which one a bare number is in, and which one an empty field starts with. */
final class UnitChoices {
    private UnitChoices() {}

    static void write(Quantity quantity, Json json) {
        FormUnits units = FormUnits.of(quantity);
        json.put("id", Members.id(quantity));
        json.put("bare", units.bare()).put("si", units.metric()).put("us", units.us());
        new Members(json).words("units", units.offered());
    }

    /** Gives an option the units that it starts with, where they are not those of others of its quantity. */
    static void writeOwn(Option option, Json json) {
        if (option.equals(Options.FILL)) {
            json.put("si", "%").put("us", "%");
        } else if (option.equals(Options.MIN_SHEAR)) {
            json.put("si", "Pa").put("us", "psf");
        }
    }
}
