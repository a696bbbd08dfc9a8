package io.minpower.solver.twoway;

/** An undirected edge, with its lower end first. */
record Edge(int low, int high, double cost) {
  static Edge of(int a, int b, double cost) {
    return new Edge(Math.min(a, b), Math.max(a, b), cost);
  }

  int other(int end) {
    return low + high - end;
  }
}
