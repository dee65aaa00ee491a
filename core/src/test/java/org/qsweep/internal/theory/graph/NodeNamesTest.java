package org.qsweep.internal.theory.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.qsweep.input.Value;

class NodeNamesTest {
  private static Value yaml(String text) {
    return Value.parse(text, "spec");
  }

  @Test
  void findsNodesByName() {
    NodeNames names = NodeNames.read(yaml("[{name: cpu}, {name: 007}]"), 2);
    assertThat(names.all()).containsExactly("cpu", "007");
    assertThat(names.indexOf(yaml("007"))).isEqualTo(1);
    assertThatThrownBy(() -> names.indexOf(yaml("cup")))
        .hasMessageContaining("unknown node 'cup' (did you mean 'cpu'?)");
  }

  @Test
  void refusesRepeatedNamesAndListsOfTheWrongLength() {
    assertThatThrownBy(() -> NodeNames.read(yaml("[{name: a}, {name: a}]"), 2))
        .hasMessageContaining("two nodes are named 'a'");
    assertThatThrownBy(() -> NodeNames.read(yaml("[]"), 2))
        .hasMessageContaining("1 to 2 nodes, not 0");
    assertThatThrownBy(() -> NodeNames.read(yaml("[{name: a}, {name: b}]"), 1))
        .hasMessageContaining("not 2");
  }

  @Test
  void aMismatchSparesOtherPointsOnlyIfAnAxisSetsTheNames() {
    Value nodes = yaml("[{name: a}]");
    Value varying = yaml("b").varying();
    assertThat(NodeNames.read(nodes, 1).mismatch(varying, "no").isClash()).isFalse();
    assertThat(NodeNames.read(nodes.varying(), 1).mismatch(yaml("b"), "no").isClash()).isTrue();
  }
}
