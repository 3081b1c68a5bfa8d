package io.conduitflow.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f·V²/(2·g·Dh)                 | frac{f·pow{V2}2·g·sub{Dh}}
            a/b·c                         | frac{ab}·c
            a + b/c − d                   | a+frac{bc}−d
            1/√f = −2 log(ε/(3,7Dh))      | frac{1root{f}}=−2log(frac{ε3,7sub{Dh}})
            0.75√Rh(√n − 0.1)             | 0.75root{sub{Rh}}(root{n}−0.1)
            (a + b)^−1.5                  | pow{(a+b)−1.5}
            x^(1/(2.5 + t))               | pow{x1/(2.5+t)}
            3.673/log(Re)                 | frac{3.673log(Re)}
            C*²·C₁                        | pow{C*2}·sub{C1}
            4/1.1\u00a0×\u00a010⁻⁶        | frac{41.1×pow{10−6}}
            4/1.1 × 10                    | frac{41.1}×10
            f = 64/Re in laminar flow     | f=frac{64Re} in laminar flow
            V = C√J, où C = 1/n et n = 2  | V=Croot{J}, où C=frac{1n} et n=2
            """)
    void typesetsByTheUsualPrecedence(String formula, String structure) {
        String found = new Html()
                .formulas(formula)
                .toString()
                .replace("<mfrac>", "frac{")
                .replace("<msqrt>", "root{")
                .replace("<msup>", "pow{")
                .replace("<msub>", "sub{")
                .replaceAll("</m(frac|sqrt|sup|sub)>", "}")
                .replaceAll("<[^>]*>", "");

        assertEquals(structure, found);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "V²/2g",
                "√2g",
                "a/b/c",
                "top-width/2",
                "2e5/x",
                "(a + b",
                "a + b)",
                "a/",
                "",
                "see the maker’s chart",
                "<b>/x"
            })
    void leavesAsTextWhatItCannotReadInOneWay(String formula) {
        assertEquals(
                new Html().text(formula).toString(),
                new Html().formulas(formula).toString());
    }

    @Test
    void survivesAnyNesting() {
        String deep = "(".repeat(50_000) + "x" + ")".repeat(50_000);

        assertFalse(new Html().formulas(deep).toString().contains("<math"));
    }

    @Test
    void keepsEachOptionWithItsValue() {
        assertEquals(
                "<pre>conduit <span class=\"unbroken\">--closed</span> <span class=\"unbroken\">--viscosity 1e-6</span></pre>\n",
                new Html().command("conduit --closed --viscosity 1e-6").toString());
    }
}
