package com.example.blasius;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.testkit.junit.LawContract;
import org.junit.jupiter.api.Test;

class BlasiusTest extends LawContract {
    @Override
    protected FrictionLaw law() {
        return new Blasius();
    }

    @Test
    void tenThousandHasAFourthRootOfTen() {
        assertEquals(0.03164, law().frictionFactor(1e4, 0), 1e-15);
    }
}
