package org.qsweep.internal.run.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;

class BatchedCollectTest {
  @Test
  void moreComesBackThanOneJobMayGive() {
    try (JavaSparkContext spark =
        new JavaSparkContext(
            Sessions.embedded("local[2]").set("spark.driver.maxResultSize", "100k"))) {
      BatchedCollect waves = new BatchedCollect(spark);
      int count = waves.leastPartitions(300_000);
      List<Integer> numbers = IntStream.range(0, 10 * count).boxed().toList();
      int each = 300_000 / numbers.size();
      JavaRDD<String> texts =
          spark.parallelize(numbers, count).map(number -> number + " ".repeat(each));

      assertThatThrownBy(texts::collect).hasMessageContaining("maxResultSize");
      assertThat(waves.collect(texts, 300_000).stream().map(text -> Integer.valueOf(text.strip())))
          .isEqualTo(numbers);
    }
  }
}
