package com.example.blasius;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.friction.Validity;
import java.util.List;
import java.util.Optional;

/** Blasius's law for smooth pipes, f = 0.3164/Re^0.25. It has no parameter. */
public final class Blasius implements FrictionLaw {
    @Override
    public String id() {
        return "blasius";
    }

    @Override
    public Text title() {
        return Text.of("Blasius");
    }

    @Override
    public Optional<Text> formula() {
        return Optional.of(Text.of("f = 0.3164/Re^0.25", "f = 0,3164/Re^0,25"));
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public List<Validity> range() {
        return List.of(Validity.of(Parameters.REYNOLDS, Range.between(4e3, 1e5)));
    }

    @Override
    public Resistance resistance(Arguments parameters) {
        return Resistance.ofFrictionFactor(0, (reynolds, relativeRoughness) -> 0.3164 / Math.pow(reynolds, 0.25));
    }
}
