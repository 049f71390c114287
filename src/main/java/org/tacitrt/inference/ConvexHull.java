package org.tacitrt.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The convex hull of some points, in any dimension; it may be flat. A point is outside if a plane
 * parts it from the hull. Planes are remembered, since one serves for many points. Several threads
 * may ask at once.
 */
final class ConvexHull {
  /** A point that is nearer to the hull than this, in every coordinate, is on it. */
  private static final double TOLERANCE = 1e-6;

  private final List<double[]> points;
  private final List<HalfSpace> rows = new ArrayList<>();
  private final List<HalfSpace> supports = new CopyOnWriteArrayList<>();
  private final double radius;

  ConvexHull(List<double[]> points) {
    this.points = points;
    points.forEach(point -> rows.add(new HalfSpace(split(point), 0)));
    radius = 1 + points.stream().mapToDouble(Vectors::maxNorm).max().orElseThrow();
  }

  boolean contains(double[] x) {
    if (supports.stream().anyMatch(support -> support.slack(x) < -TOLERANCE)) {
      return false;
    }
    HalfSpace support = farthestFrom(x);
    boolean parts = support.slack(x) < -TOLERANCE;
    if (parts) {
      supports.add(support);
    }
    return !parts;
  }

  /** Maximises {@code b − a·x} over the half-spaces with {@code ‖a‖₁ ≤ 1} that hold the hull. */
  private HalfSpace farthestFrom(double[] x) {
    int weights = 2 * x.length;
    double[] lower = Vectors.axis(weights + 1, weights, -radius);
    double[] upper = Vectors.filled(weights + 1, 1);
    upper[weights] = radius;
    double[] objective = Vectors.times(-1, split(x));
    double[] v =
        new LinearProgram(objective, lower, upper)
            .require(new HalfSpace(Vectors.filled(weights, -1), -1))
            .requireLazily(rows, objective)
            .maximise()
            .orElseThrow();
    double[] a = new double[x.length];
    Arrays.setAll(a, j -> v[j] - v[x.length + j]);
    return new HalfSpace(a, points.stream().mapToDouble(p -> Vectors.dot(a, p)).min().orElse(0));
  }

  /** The coefficients of a point for the variables a⁺, a⁻ and b. */
  private static double[] split(double[] point) {
    double[] row = Arrays.copyOf(point, 2 * point.length + 1);
    for (int j = 0; j < point.length; j++) {
      row[point.length + j] = -point[j];
    }
    row[2 * point.length] = -1;
    return row;
  }
}
