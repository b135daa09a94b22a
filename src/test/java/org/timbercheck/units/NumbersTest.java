package org.timbercheck.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Test
    void aBriefNumberIsTheExactOneRoundedToFourFigures() {
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            // Five figures at most, so that halves and trailing zeros are common.
            double value = (random.nextInt(199_998) - 99_999) / Math.pow(10, 2 + random.nextInt(4));

            assertThat(Numbers.brief(value))
                    .isEqualTo(new BigDecimal(value, new MathContext(4))
                            .stripTrailingZeros()
                            .toPlainString());
        }
    }

    @Test
    void aUtilisationAboveOneNeverReadsAsOne() {
        assertThat(Numbers.utilisation(0.996)).isEqualTo("1.00");
        assertThat(Numbers.utilisation(1.0004)).isEqualTo("1.0004");
        assertThat(Numbers.utilisation(2.352)).isEqualTo("2.35");
    }
}
