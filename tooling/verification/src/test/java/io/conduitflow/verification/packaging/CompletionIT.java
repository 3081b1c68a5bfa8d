package io.conduitflow.verification.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Shell;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class CompletionIT {
    private static final String PRESS_TAB = """
            source "$0/completion/conduit.bash"
            COMP_WORDS=("$0/bin/conduit" "$@")
            COMP_CWORD=$#
            _conduit
            echo "${COMPREPLY[*]}"
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ca                                                     | calibrate capacity
            size ov                                                | ovoid ovoid-custom ovoid-narrow
            size circular --di                                     | --diameter
            size ovoid --di                                        | ''
            size ovoid --flow 1 --sl                               | --slope
            size circular --law ha                                 | haaland hazen-williams
            size circular --law = sw                               | swamee-jain
            size circular --format j                               | json jsonl
            size circular --method rou                             | rough-model
            size circular --material concrete --catalogue d        | dn
            batch de                                               | depth
            batch size p                                           | ''
            batch size pipes.csv --shape c                         | circular circular-silted
            plot m                                                 | moody
            plot section ci                                        | circular circular-silted
            list l                                                 | laws
            size --plugins parabolic-arch-plugin/target parabolic-a | parabolic-arch
            size parabolic-arch --plugins parabolic-arch-plugin/target --wid | --width
            """)
    void completes(String typed, String offered) throws Exception {
        Shell shell = new Shell(Checkout.builtExamples());
        Shell.Result result = shell.run("bash -c \"$1\" \"$2\" " + typed, PRESS_TAB, Checkout.distribution());
        assertEquals(new Shell.Result(0, offered + "\n", ""), result);
    }
}
