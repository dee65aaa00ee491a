package org.qsweep.internal.theory.events;

import java.util.stream.IntStream;

/** The numbers from 0 in some order, with the place of each. */
final class Permutation {
  private final int[] numbers;
  private final int[] places;

  Permutation(int size) {
    numbers = IntStream.range(0, size).toArray();
    places = numbers.clone();
  }

  int at(int place) {
    return numbers[place];
  }

  int placeOf(int number) {
    return places[number];
  }

  /** Swaps a number with the one at a place. */
  void move(int number, int place) {
    int other = numbers[place];
    int vacated = places[number];
    numbers[vacated] = other;
    places[other] = vacated;
    numbers[place] = number;
    places[number] = place;
  }
}
