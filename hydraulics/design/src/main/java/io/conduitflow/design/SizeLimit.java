package io.conduitflow.design;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import java.util.Optional;

/** The limits that can rule out a size, each with its code and wording. */
enum SizeLimit {
    GRADIENT(
            DesignCodes.GRADIENT,
            Quantity.GRADIENT,
            "needs a gradient of {0}, where {1} is available",
            "exige un gradient de {0}, alors qu’on dispose de {1}"),
    HEAD(
            DesignCodes.HEAD,
            Quantity.LENGTH,
            "loses a head of {0}, where {1} is available",
            "donne une perte de charge de {0}, alors qu’on dispose de {1}"),
    CAPACITY(
            DesignCodes.CAPACITY,
            Quantity.FLOW,
            "carries at most {1}, short of {0}",
            "ne débite que {1} au plus, au lieu de {0}"),
    FULL_FLOW(
            DesignCodes.FULL_FLOW,
            Quantity.FLOW,
            "carries {1} when full, short of {0}",
            "ne débite que {1} à pleine section, au lieu de {0}"),
    MIN_SIZE(
            DesignCodes.MIN_SIZE,
            Quantity.LENGTH,
            "measures {0} inside, below the minimum of {1}",
            "mesure {0} à l’intérieur, en deçà du minimum de {1}"),
    FILL(
            DesignCodes.FILL,
            Quantity.RATIO,
            "runs at a fill of {0}, above the limit of {1}",
            "donne un taux de remplissage de {0}, au-delà de la limite de {1}"),
    DEPTH(
            DesignCodes.DEPTH,
            Quantity.LENGTH,
            "runs at a depth of {0}, above the limit of {1}",
            "donne une profondeur de {0}, au-delà de la limite de {1}"),
    MAX_VELOCITY(
            DesignCodes.MAX_VELOCITY,
            Quantity.VELOCITY,
            "has a velocity of {0}, above the maximum of {1}",
            "donne une vitesse de {0}, au-delà du maximum de {1}"),
    MIN_VELOCITY(
            DesignCodes.MIN_VELOCITY,
            Quantity.VELOCITY,
            "has a velocity of {0}, below the minimum of {1}",
            "donne une vitesse de {0}, en deçà du minimum de {1}"),
    MIN_SHEAR(
            DesignCodes.MIN_SHEAR,
            Quantity.PRESSURE,
            "has a wall shear of {0}, below the minimum of {1}",
            "donne une contrainte à la paroi de {0}, en deçà du minimum de {1}");

    /** A size that was computed to be exactly at a limit must not fail it by rounding. */
    static final double ROUNDING = 1e-9;

    private final String code;
    private final Quantity quantity;
    private final String english;
    private final String french;

    SizeLimit(String code, Quantity quantity, String english, String french) {
        this.code = code;
        this.quantity = quantity;
        this.english = english;
        this.french = french;
    }

    /** Tells whether the limit of a code rules out sizes for being too large. */
    static boolean isMinimum(String code) {
        return code.equals(MIN_VELOCITY.code) || code.equals(MIN_SHEAR.code);
    }

    String code() {
        return code;
    }

    Optional<Limit> check(double value, double bound) {
        boolean met = (this == MIN_SIZE || isMinimum(code))
                ? value >= bound * (1 - ROUNDING)
                : value <= bound * (1 + ROUNDING);
        return met ? Optional.empty() : Optional.of(of(value, bound));
    }

    Limit of(double value, double bound) {
        return Limit.of(code, Text.of(english, french).with(quantity.of(value), quantity.of(bound)))
                .with("value", quantity.of(value))
                .with("limit", quantity.of(bound));
    }
}
