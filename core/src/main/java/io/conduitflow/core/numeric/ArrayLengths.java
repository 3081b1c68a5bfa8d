package io.conduitflow.core.numeric;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import java.util.List;

/** Checks the arrays of a call that works element by element. */
public final class ArrayLengths {
    private ArrayLengths() {}

    /** Throws {@link InvalidInputException} unless two inputs and their result have one length. */
    public static void requireEqual(double[] first, double[] second, double[] result) {
        if (first.length != result.length || second.length != result.length) {
            throw new InvalidInputException(
                    "result",
                    Text.of("the arrays differ in length: {0}", "les tableaux n’ont pas la même longueur : {0}")
                            .with(List.of(first.length, second.length, result.length)));
        }
    }
}
