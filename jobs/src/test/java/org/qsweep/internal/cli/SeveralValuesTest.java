package org.qsweep.internal.cli;

import org.junit.jupiter.api.Test;
import org.qsweep.testing.Cli;

class SeveralValuesTest {
  @Test
  void solvePointsToRunUnlessTheCommaMayBeADecimalOne() {
    Cli.line("solve queue load=0.5 servers=12,13,14")
        .refused("grid: {servers: [12, 13, 14]}", "qsweep run");
    Cli.line("solve queue load=0.5,0.6").refused("qsweep run");
    Cli.line("solve queue load=0,5").refused("use a decimal point");
  }
}
