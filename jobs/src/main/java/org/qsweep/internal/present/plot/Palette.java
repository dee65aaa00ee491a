package org.qsweep.internal.present.plot;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.qsweep.internal.present.print.Json;

/**
 * The colours that mean something, in plots and in the report. Blue against orange, purple against
 * orange, viridis, and Okabe and Ito's colours for lines all survive the common kinds of colour
 * blindness.
 */
public final class Palette {
  /** For an error that is too small to matter. */
  static final String ZERO = "#f8f8f6";

  /** For negative errors, from the smallest in size to the largest. */
  static final List<String> BELOW = List.of("#dcdcec", "#b7b1d5", "#8d81b6", "#65479a", "#3f1a6e");

  static final List<String> ABOVE = List.of("#fee3bd", "#fdbf72", "#ea922a", "#bf6208", "#803c08");
  static final List<String> VALUES =
      List.of(
          "#fde725", "#addc30", "#5ec962", "#28ae80", "#21918c", "#2c728e", "#3b528b", "#472d7b",
          "#440154");
  static final List<String> LINES =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

  private static final Map<String, Object> KINDS =
      Json.object(
          "valid", "#a5cdec",
          "mixed", "#f7dfae",
          "invalid", "#e8884a",
          "undecided", "#fdf6c3",
          "computed", "#cfe0d8",
          "not judged", "#f4f5f7",
          "unstable", "#c9ced6",
          "clash", "#e2e0ea",
          "failed", "#3b3f47",
          "none", "#e4e7ec");

  private Palette() {}

  /** The colour of a verdict, or of a reason why a point has none. */
  static String of(String kind) {
    return Objects.requireNonNull(KINDS.get(kind)).toString();
  }

  /** Black or white, whichever can be read on a colour. */
  static String inkOn(String colour) {
    int rgb = Integer.decode(colour);
    return 0.299 * (rgb >> 16) + 0.587 * (rgb >> 8 & 255) + 0.114 * (rgb & 255) > 135
        ? "#000000"
        : "#ffffff";
  }

  /** All of them, for the report's scripts. */
  public static Map<String, Object> describe() {
    return Json.object(
        "kinds", KINDS, "zero", ZERO, "below", BELOW, "above", ABOVE, "values", VALUES, "lines",
        LINES);
  }
}
