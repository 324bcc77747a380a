#pragma once

#include "core/geometry.hpp"
#include "core/random.hpp"
#include "core/rim/rim.hpp"

namespace chordlink::rim {

struct Shape {
  int members = 8;
  int groups = 5;
  /** The most ports of one group. */
  int groupSize = 3;
  /** The chance of each inner edge, loops included. */
  double density = 0.4;
  /** The angle over which one group's ports scatter. */
  double scatter = 0.6;
  /** If positive, every angle is a multiple of it, so that many coincide. */
  double grid = 0;
  double slide = 15 * kDegree;
};

inline RimProblem randomProblem(const Shape& shape, Random& random) {
  const auto snap = [&](double angle) {
    return turn(shape.grid > 0 ? shape.grid * std::floor(angle / shape.grid) : angle);
  };
  RimProblem problem;
  std::vector<int> members;
  for (int a = 0; a < shape.members; ++a) {
    members.push_back(a);
    problem.bearings.push_back(snap(random.between(0, kTau)));
    for (int b = 0; b <= a; ++b) {
      if (random.unit() >= shape.density) continue;
      problem.edges.push_back(random.below(2) == 0 ? InnerEdge{a, b} : InnerEdge{b, a});
    }
  }
  for (int group = 0; group < shape.groups; ++group) {
    random.shuffle(members);
    const double centre = random.between(0, kTau);
    const int size = 1 + random.below(std::min(shape.groupSize, shape.members));
    for (int k = 0; k < size; ++k) {
      const double angle = snap(centre + random.between(0, shape.scatter));
      problem.ports.push_back({members[k], 7 * group, angle, shape.slide, shape.slide});
    }
  }
  return problem;
}

/** Ordinary and degenerate problems alike, with some slide windows shut on one side or both. */
inline RimProblem awkwardProblem(Random& random) {
  const std::vector<double> grids{0, 0, 0.01, 1, 7};
  const Shape shape{2 + random.below(14),         random.below(3) * random.below(12),
                    1 + random.below(6),          random.below(5) / 4.0,
                    random.between(0, 1.5),       grids[random.below(5)],
                    random.below(4) * 5 * kDegree};
  RimProblem problem = randomProblem(shape, random);
  for (Port& port : problem.ports) {
    if (random.below(8) == 0) port.slideBack = 0;
    if (random.below(8) == 0) port.slideAhead = 0;
  }
  return problem;
}

inline double apart(double a, double b) { return std::abs(signedTurn(a - b)); }

}  // namespace chordlink::rim
