package org.qsweep.internal.engine.domain;

import java.util.BitSet;
import java.util.List;

/** A k-d tree that counts the points in a box, and keeps track of which have been covered. */
final class PointTree {
  /** The points in a leaf. Larger leaves are slower to search, but keep a large tree small. */
  private static final int SMALL_LEAF = 16;

  private static final int LARGE_LEAF = 64;
  private static final int LARGE_TREE = 1_000_000;

  private static final class Node {
    final int from;
    final int to;
    final int[] min;
    final int[] max;
    List<Node> children = List.of();
    int uncovered;

    Node(int from, int to, int[] min, int[] max) {
      this.from = from;
      this.to = to;
      this.min = min;
      this.max = max;
    }
  }

  private final int[][] ranks;
  private final int[] order;
  private final BitSet covered = new BitSet();
  private final Node root;

  /** A tree of some of the points; {@code ranks[axis][point]} places them. */
  PointTree(int[][] ranks, int[] members) {
    this.ranks = ranks;
    this.order = members.clone();
    this.root = build(0, order.length);
    uncoverAll();
  }

  private Node build(int from, int to) {
    Node node = new Node(from, to, new int[ranks.length], new int[ranks.length]);
    int widest = 0;
    for (int a = 0; a < ranks.length; a++) {
      node.min[a] = Integer.MAX_VALUE;
      for (int i = from; i < to; i++) {
        node.min[a] = Math.min(node.min[a], ranks[a][order[i]]);
        node.max[a] = Math.max(node.max[a], ranks[a][order[i]]);
      }
      widest = node.max[a] - node.min[a] > node.max[widest] - node.min[widest] ? a : widest;
    }
    if (to - from > (order.length > LARGE_TREE ? LARGE_LEAF : SMALL_LEAF)
        && node.max[widest] > node.min[widest]) {
      int middle = (node.min[widest] + node.max[widest]) >>> 1;
      int split = from;
      for (int i = from; i < to; i++) {
        int point = order[i];
        if (ranks[widest][point] <= middle) {
          order[i] = order[split];
          order[split++] = point;
        }
      }
      node.children = List.of(build(from, split), build(split, to));
    }
    return node;
  }

  boolean hasAny(int[] min, int[] max) {
    return order.length > 0 && hasAny(root, min, max);
  }

  private boolean hasAny(Node node, int[] min, int[] max) {
    if (isApart(node, min, max)) {
      return false;
    }
    if (isWithin(node, min, max)) {
      return true;
    }
    if (!node.children.isEmpty()) {
      return hasAny(node.children.get(0), min, max) || hasAny(node.children.get(1), min, max);
    }
    for (int i = node.from; i < node.to; i++) {
      if (contains(order[i], min, max)) {
        return true;
      }
    }
    return false;
  }

  int count(int[] min, int[] max, boolean uncoveredOnly) {
    return count(root, min, max, uncoveredOnly);
  }

  private int count(Node node, int[] min, int[] max, boolean uncoveredOnly) {
    int all = uncoveredOnly ? node.uncovered : node.to - node.from;
    if (all == 0 || isApart(node, min, max)) {
      return 0;
    }
    if (isWithin(node, min, max)) {
      return all;
    }
    int count = 0;
    for (Node child : node.children) {
      count += count(child, min, max, uncoveredOnly);
    }
    for (int i = node.from; node.children.isEmpty() && i < node.to; i++) {
      count += contains(order[i], min, max) && !(uncoveredOnly && isCovered(order[i])) ? 1 : 0;
    }
    return count;
  }

  /** The least box around the points in a box, of which there must be one. */
  Box hull(int[] min, int[] max) {
    Box hull = new Box(max.clone(), min.clone(), count(min, max, false));
    widen(hull, root, min, max);
    return hull;
  }

  private void widen(Box hull, Node node, int[] min, int[] max) {
    if (isApart(node, min, max) || isWithin(node, hull.min(), hull.max())) {
      return;
    }
    node.children.forEach(child -> widen(hull, child, min, max));
    for (int i = node.from; node.children.isEmpty() && i < node.to; i++) {
      if (contains(order[i], min, max)) {
        for (int a = 0; a < min.length; a++) {
          hull.min()[a] = Math.min(hull.min()[a], ranks[a][order[i]]);
          hull.max()[a] = Math.max(hull.max()[a], ranks[a][order[i]]);
        }
      }
    }
  }

  /** Marks the points in a box as covered, and returns how many were not before. */
  int cover(Box box) {
    return cover(root, box.min(), box.max());
  }

  private int cover(Node node, int[] min, int[] max) {
    if (node.uncovered == 0 || isApart(node, min, max)) {
      return 0;
    }
    int gained = 0;
    for (Node child : node.children) {
      gained += cover(child, min, max);
    }
    for (int i = node.from; node.children.isEmpty() && i < node.to; i++) {
      if (!isCovered(order[i]) && contains(order[i], min, max)) {
        covered.set(order[i]);
        gained++;
      }
    }
    node.uncovered -= gained;
    return gained;
  }

  boolean isCovered(int point) {
    return covered.get(point);
  }

  void uncoverAll() {
    covered.clear();
    uncover(root);
  }

  private static void uncover(Node node) {
    node.uncovered = node.to - node.from;
    node.children.forEach(PointTree::uncover);
  }

  private boolean contains(int point, int[] min, int[] max) {
    for (int a = 0; a < min.length; a++) {
      if (ranks[a][point] < min[a] || ranks[a][point] > max[a]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isApart(Node node, int[] min, int[] max) {
    for (int a = 0; a < min.length; a++) {
      if (node.max[a] < min[a] || node.min[a] > max[a]) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWithin(Node node, int[] min, int[] max) {
    for (int a = 0; a < min.length; a++) {
      if (node.min[a] < min[a] || node.max[a] > max[a]) {
        return false;
      }
    }
    return true;
  }
}
