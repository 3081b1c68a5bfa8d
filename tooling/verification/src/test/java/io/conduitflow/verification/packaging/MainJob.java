package io.conduitflow.verification.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.verification.support.Shell;

/** The command that the README opens with. */
final class MainJob {
    static final String ARGUMENTS = " size circular --flow 400L/s --gradient 0.9% --roughness 0.75mm";

    private MainJob() {}

    /** For this example of Lakehal's, exact Colebrook gives 0.50300644 m at a viscosity of 1e-6 m²/s. */
    static void assertAnswered(Shell.Result result) {
        assertEquals(
                "Diameter  503.0 mm", result.succeeded().lines().findFirst().orElse(""));
    }

    static void assertRefused(Shell.Result result, int status, String cause) {
        assertEquals(status, result.status(), result::err);
        assertEquals("", result.out());
        assertTrue(result.err().contains(cause), result::err);
    }
}
