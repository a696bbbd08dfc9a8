package io.minpower.job.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void theQuickParserRoundsAsJavaDoes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 200_000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(1, 19), 0, round % 50 == 0 ? 1 : 10).forEach(text::append);
      text.insert(random.nextInt(text.length() + 1), random.nextInt(4) > 0 ? "." : "");
      text.insert(0, List.of("", "-", "+").get(random.nextInt(3)))
          .append(random.nextInt(20) == 0 ? "e-3" : "");
      assertThat(Double.doubleToLongBits(Numbers.parse(text.toString())))
          .as("%s", text)
          .isEqualTo(Double.doubleToLongBits(Double.parseDouble(text.toString())));
    }
  }
}
