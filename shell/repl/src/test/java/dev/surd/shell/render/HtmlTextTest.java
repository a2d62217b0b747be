package dev.surd.shell.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            265/153 | <mfrac><mn>265</mn><mn>153</mn></mfrac>
            591 1/8 | <mn>591</mn><mfrac><mn>1</mn><mn>8</mn></mfrac>
            √3 | <msqrt><mn>3</mn></msqrt>
            ∛(3/16) | <mroot><mrow><mfrac><mn>3</mn><mn>16</mn></mfrac></mrow><mn>3</mn></mroot>
            (2+1)/(1 + 4) | <mfrac><mrow><mn>2</mn><mo>+</mo><mn>1</mn></mrow><mrow><mn>1</mn><mo>+</mo><mn>4</mn></mrow></mfrac>
            """)
    void aNumberBecomesMathMl(String number, String mathMl) {
        assertThat(HtmlText.numbers("so " + number + " < x."))
                .isEqualTo("so <math alttext=\"" + number + "\">" + mathMl + "</math> &lt; x.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3/2²",
                "2^3/4",
                "1/2^3",
                "1/2/3",
                "1.5/2",
                "1/2.5",
                "1;24/2",
                "√3/2",
                "√1.5",
                "x1/2",
                "(1+2)/(3+4)²",
                "(1 2)/(3 4)",
                "1234…6789[70 digits]/5",
                "5/1234…6789[70 digits]",
                "1/123456789012345678901234567890"
            })
    void whatStackingWouldChangeKeepsItsSlash(String text) {
        assertThat(HtmlText.numbers(text)).isEqualTo(text);
    }
}
