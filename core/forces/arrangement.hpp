#pragma once

#include <vector>

#include "core/communities/weighted_graph.hpp"
#include "core/geometry.hpp"
#include "core/random.hpp"

namespace chordlink::forces {

/** A disc or a node, inside the larger ellipse that it takes with its labels. */
struct Piece {
  Point centre;
  double radius = 0;
  /** The ellipse's half axes. */
  Point reach;
};

/**
 * Arranges a few hundred pieces at most in a box round the origin, for what forces cannot see: links that
 * pass over discs, links that cross, and an evenly filled window.
 */
class Arrangement {
 public:
  /** A tie's weight is the number of links that it stands for. */
  Arrangement(const WeightedGraph& graph, std::vector<Piece> pieces, Point halfBox, int seed);

  /** Asks that two pieces lie on one side of a disc. */
  void addFork(int disc, int a, int b);

  /** Tries some moves of every piece. At temperature 1, a move that adds one crossing often passes. */
  void sweep(double temperature);

  [[nodiscard]] const std::vector<Piece>& pieces() const { return pieces_; }

 private:
  struct Bundle {
    int source, target;
    double weight, halfWidth, restLength;
  };

  struct Fork {
    int disc, a, b;
  };

  [[nodiscard]] double forkCost(const Fork& fork) const;
  [[nodiscard]] double crowding(int piece) const;
  [[nodiscard]] double passing(const Bundle& bundle, int piece) const;
  [[nodiscard]] double bundleCost(const Bundle& bundle) const;
  /** The terms that involve any of the pieces. It may stop once they are over the limit. */
  [[nodiscard]] double cost(const std::vector<int>& moving, double limit) const;

  void place(int piece, Point centre);
  void tryShifts(const std::vector<int>& moving, double temperature);
  void trySwap(int a, int b, double temperature);
  double tolerance(double temperature);

  std::vector<Piece> pieces_;
  std::vector<Bundle> bundles_;
  std::vector<std::vector<int>> bundlesAt_;
  std::vector<std::vector<Fork>> forksAt_;
  /** Each piece, followed by the leaves that hang on it. */
  std::vector<std::vector<int>> families_;
  Point halfBox_;
  /** The diameter of a typical piece. */
  double unit_ = 0;
  /** Pieces mind each other up to this many times the distance at which they touch. */
  double nearnessReach_ = 0;
  Random random_;
};

}  // namespace chordlink::forces
