package io.minpower.job.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places for nodes that have none, so that distances resemble hops: stress, lowered one pair at a
 * time (Zheng, Pawar and Goodman).
 */
final class Sketch {
  private static final int PIVOTS = 60;
  private static final int ROUNDS = 60;

  private record Spring(int first, int second, double length) {}

  private Sketch() {}

  /** Two coordinates a node; the same for the same links. */
  static double[] of(int size, List<Link> links) {
    List<List<Integer>> near = Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
    List<Spring> springs = new ArrayList<>();
    for (Link link : links) {
      near.get(link.first()).add(link.second());
      near.get(link.second()).add(link.first());
      springs.add(new Spring(link.first(), link.second(), 1));
    }
    for (int pivot = 0; pivot < size; pivot += 1 + (size - 1) / PIVOTS) {
      int[] hops = hops(near, pivot);
      int apart = 2 + IntStream.of(hops).max().orElseThrow();
      for (int node = 0; node < size; node++) {
        if (node != pivot) {
          springs.add(new Spring(pivot, node, hops[node] < 0 ? apart : hops[node]));
        }
      }
    }
    Random random = new Random(1);
    double[] places = random.doubles(2L * size).toArray();
    double first = StrictMath.pow(springs.stream().mapToDouble(Spring::length).max().orElse(1), 2);
    for (int round = 0; round < ROUNDS; round++) {
      double rate = first * StrictMath.pow(0.01 / first, round / (ROUNDS - 1.0));
      Collections.shuffle(springs, random);
      springs.forEach(spring -> relax(places, spring, rate));
    }
    return places;
  }

  private static void relax(double[] places, Spring spring, double rate) {
    double east = places[2 * spring.first] - places[2 * spring.second];
    double north = places[2 * spring.first + 1] - places[2 * spring.second + 1];
    double length = Math.max(1e-9, Math.sqrt(east * east + north * north));
    double pull =
        Math.min(1, rate / (spring.length * spring.length))
            * (length - spring.length)
            / (2 * length);
    places[2 * spring.first] -= pull * east;
    places[2 * spring.first + 1] -= pull * north;
    places[2 * spring.second] += pull * east;
    places[2 * spring.second + 1] += pull * north;
  }

  /** -1 for a node that is not reached. */
  private static int[] hops(List<List<Integer>> near, int origin) {
    int[] hops = new int[near.size()];
    Arrays.fill(hops, -1);
    hops[origin] = 0;
    for (Deque<Integer> open = new ArrayDeque<>(List.of(origin)); !open.isEmpty(); ) {
      int node = open.remove();
      for (int other : near.get(node)) {
        if (hops[other] < 0) {
          hops[other] = hops[node] + 1;
          open.add(other);
        }
      }
    }
    return hops;
  }
}
