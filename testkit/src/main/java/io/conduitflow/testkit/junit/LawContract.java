package io.conduitflow.testkit.junit;

import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.testkit.Contract;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The test of a law: one JUnit test for each check of the {@link Contract}, and one that the law can be found. */
public abstract class LawContract {
    /** For JUnit. */
    protected LawContract() {}

    /** Returns the law to check. */
    protected abstract FrictionLaw law();

    /** Returns sets of parameters, in SI, to check beside the usual walls that the kit draws. */
    protected List<Map<String, Double>> samples() {
        return List.of();
    }

    /** Returns a test for each check. */
    @TestFactory
    public final Stream<DynamicTest> keepsTheContract() {
        return Tests.of(Contract.check(law(), samples()));
    }

    /** Fails unless the law is listed as a service, with a sound id and parameters. */
    @Test
    public final void isInstalled() {
        Tests.requireInstalled(law(), FrictionLaw.class, Plugins::laws);
    }
}
