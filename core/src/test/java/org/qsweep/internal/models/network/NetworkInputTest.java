package org.qsweep.internal.models.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qsweep.internal.models.network.Specs.distribution;
import static org.qsweep.internal.models.network.Specs.node;
import static org.qsweep.internal.models.network.Specs.parameters;
import static org.qsweep.internal.models.network.Specs.solve;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qsweep.evaluation.Evaluation;
import org.qsweep.input.InputException;

class NetworkInputTest {
  private static String three(String routing) {
    return parameters(
        routing,
        node("a", distribution(0.1, 2), "arrival: " + distribution(1, 3)),
        node("b", distribution(0.2, 0.5)),
        node("c", distribution(0.4, 1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          [[0, 1, 0], [0.6, 0, 0.5], [0, 0, 0]]  | the row of node 'b' sums to 1.1
          {b: {a: 0.5, c: 0.500001}}             | the row of node 'b' sums to 1.000001
          [[0, 1, 0], [0, 0, 1]]                 | the matrix must have a row for each node: 3, not 2
          [[0, 1, 0], [0, 0], [0, 0, 0]]         | the row of node 'b' must have an entry for each node: 3, not 2
          [[0, 1, 0], [0, 0, -0.1], [0, 0, 0]]   | must be a probability from 0 to 1, not -0.1
          [0, 1, 0]                              | must be a row of probabilities
          none                                   | must be a matrix
          {a: {d: 1}}                            | unknown node 'd'
          {d: {a: 1}}                            | unknown node 'd'
          [[0, 0.5, 0], [0, 0, 1], [0, 1, 0]]    | jobs can never leave the nodes 'b', 'c';
          [[0, 1, 0], [0, 0, 1], [0, 0, 1]]      | jobs can never leave node 'c';
          {c: {c: 1}}                            | jobs can never leave node 'c';
          {a: {a: 0.1, b: 0.2, c: 0.7}, b: {a: 1}, c: {a: 1}} | never leave the nodes 'a', 'b', 'c';
          """)
  void badRoutingIsRefusedAndNamed(String routing, String message) {
    assertThatThrownBy(() -> solve(three(routing)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("parameters.routing", message);
  }

  @Test
  void badNodesAreRefusedAndNamed() {
    String service = distribution(1, 1);
    assertThatThrownBy(() -> solve(parameters("{}", node("a", service))))
        .hasMessageContaining("no job ever enters");
    assertThatThrownBy(() -> solve(parameters("{}", node("a", service, "servers: 0"))))
        .hasMessageContainingAll("servers", "a whole number from 1");
    assertThatThrownBy(() -> solve(parameters("{}", node("a", service, "arival: 1"))))
        .hasMessageContaining("did you mean 'arrival'");
  }

  @Test
  void anOverloadedNodeIsNamed() {
    Evaluation point = solve(three("{a: {b: 1}, b: {c: 1}, c: {a: 0.6}}"));
    assertThat(point.status()).isEqualTo("unstable");
    assertThat(point.message()).contains("node 'c' is overloaded: its load is 1 ");
  }

  @Test
  void aMapAndAMatrixMeanTheSame() {
    Evaluation map = solve(three("{c: {a: 0.25}, a: {c: 0.3, b: 0.7}, b: [0, 0.1, 0.9]}"));
    Evaluation matrix = solve(three("[[0, 0.7, 0.3], {b: 0.1, c: 0.9}, [0.25, 0, 0]]"));
    for (String method : Specs.FORMULAS) {
      assertThat(map.estimate(method, "sojourn_mean"))
          .isEqualTo(matrix.estimate(method, "sojourn_mean"));
    }
  }

  @Test
  void aNodeThatNoJobReachesIsEmpty() {
    Evaluation point = Specs.simulate(three("{a: {b: 1}, c: {b: 1}}"));
    assertThat(point.message()).contains("no job reaches node 'c'");
    for (String method : List.of("jackson", "two-moment", "qna", "simulation")) {
      assertThat(point.estimate(method, "c", "in_system_mean").value()).isZero();
      assertThat(point.find(method, "c", "wait_mean")).isEmpty();
      assertThat(point.estimate(method, "b", "wait_mean").value()).isPositive();
    }
  }
}
