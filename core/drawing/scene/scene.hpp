#pragma once

#include <vector>

#include "core/drawing/state.hpp"

namespace chordlink {

/** The nodes, links and clusters that edits have written to. They may repeat. */
struct Touched {
  std::vector<int> nodes;
  std::vector<int> links;
  std::vector<int> clusters;

  void add(const Change& change);
  void addPending(const State& state);
};

/** The changed part of a scene, as runs of numbers. web/diagram/scene/flat-scene.ts reads them. */
struct SceneUpdate {
  double unit = 0;
  /** 0 if links are straight. */
  double strandPitch = 0;
  /** Node, x, y, cluster. */
  std::vector<double> nodes;
  /** Tie, x1, y1, x2, y2. The coordinates are NaN for a tie inside a cluster. */
  std::vector<double> links;
  /**
   * For each of those links that is in a bundle: its tie, the bundle's first tie, its offset, the first and
   * the last of its points that lie in the bundle, the number of its points, and x and y of each.
   */
  std::vector<double> paths;
  /**
   * Id and member count, and unless that is 0: the members (a matrix's in row order), view, solver, annexes,
   * x, y, radius, radius when open, the height of its lanes, crossings, the arc count, each arc (node, start,
   * end), the chord count and each chord (tie, source arc, target arc, source angle, target angle).
   */
  std::vector<double> clusters;
};

SceneUpdate describe(const State& state, const Touched& touched);

/** That share of the nodes, of the links and of the clusters. It has no record of a tie inside a cluster. */
SceneUpdate describePart(const State& state, int part, int parts);

}  // namespace chordlink
