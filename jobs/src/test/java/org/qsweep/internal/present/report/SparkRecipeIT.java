package org.qsweep.internal.present.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qsweep.testing.Cli;
import org.qsweep.testing.Duck;
import org.qsweep.testing.Recipes;

class SparkRecipeIT {
  @Test
  void theRecipeGivesWhatDuckDbCounts(@TempDir Path temporary) throws IOException {
    Path out = temporary.resolve("a [b]*");
    Cli.run("run", Cli.HOME.resolve("conf/smoke.yaml"), "--out", out).succeeded();
    SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.ui.enabled", false)
            .config("spark.sql.shuffle.partitions", 1)
            .config("spark.sql.warehouse.dir", temporary.resolve("warehouse").toString())
            .getOrCreate();
    try {
      List<List<Object>> found =
          spark.sql(Recipes.sql("Spark SQL", temporary + "/a \\[b\\]\\*")).collectAsList().stream()
              .map(row -> List.of(row.get(0), row.get(1), row.get(2)))
              .toList();
      assertThat(found)
          .hasSize(4)
          .isEqualTo(
              Duck.query(
                  out,
                  "SELECT criterion, n, count(*) FILTER (verdict = 'valid') / count(*)"
                      + " FROM validity GROUP BY ALL ORDER BY ALL"));
    } finally {
      spark.stop();
    }
  }
}
