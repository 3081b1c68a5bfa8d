package io.conduitflow.profiles;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;

record SolvedControl(Control.Kind kind, ProfilePoint point, Text wording) implements Control {
    @Override
    public Text reason() {
        return wording.with(Quantity.LENGTH.of(point.station()), Quantity.LENGTH.of(point.depth()));
    }
}
