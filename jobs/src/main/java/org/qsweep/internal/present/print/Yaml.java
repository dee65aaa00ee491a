package org.qsweep.internal.present.print;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.qsweep.input.Value;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Writes a spec as YAML that reads back as the same values. */
public final class Yaml {
  /**
   * Any other text gets double quotes, so that a line can be pasted between a shell's single ones.
   */
  private static final Pattern PLAIN =
      Pattern.compile("(?:[\\p{L}\\d$._/∞]|[-+][\\d.])(?:[\\p{L}\\d$._/+ -]*[\\p{L}\\d._])?");

  private static final int WIDTH = 90;

  /**
   * A scalar of a spec is a text until it is read, so none needs quotes for looking like a number.
   */
  private static final DumpSettings SETTINGS =
      DumpSettings.builder()
          .setSchema(new FailsafeSchema())
          .setWidth(Integer.MAX_VALUE)
          .setSplitLines(false)
          .setIndicatorIndent(2)
          .setIndentWithIndicator(true)
          .build();

  private Yaml() {}

  /** A map, with a line for each key and for each child of what is nested or long. */
  public static String of(Value map) {
    return dump(node(map, 2));
  }

  /** Any value on one line. */
  public static String flow(Value value) {
    return dump(node(value, 0)).strip();
  }

  private static String dump(Node node) {
    return new Present(SETTINGS)
        .emitToString(new Serialize(SETTINGS).serializeOne(node).iterator());
  }

  /** The node of a value, of which so many outer levels may take several lines. */
  private static Node node(Value value, int levels) {
    if (value.isScalar()) {
      return scalar(value.toString());
    }
    boolean isShort =
        value.children().stream().allMatch(Value::isScalar) && value.toString().length() <= WIDTH;
    FlowStyle style = levels > 1 || (levels == 1 && !isShort) ? FlowStyle.BLOCK : FlowStyle.FLOW;
    if (value.isList()) {
      return new SequenceNode(
          Tag.SEQ, value.items().stream().map(item -> node(item, levels - 1)).toList(), style);
    }
    List<NodeTuple> entries = new ArrayList<>();
    value
        .entries()
        .forEach((key, child) -> entries.add(new NodeTuple(scalar(key), node(child, levels - 1))));
    return new MappingNode(Tag.MAP, entries, style);
  }

  private static Node scalar(String text) {
    return new ScalarNode(
        Tag.STR,
        text,
        PLAIN.matcher(text).matches() ? ScalarStyle.PLAIN : ScalarStyle.DOUBLE_QUOTED);
  }
}
