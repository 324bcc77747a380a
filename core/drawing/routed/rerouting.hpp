#pragma once

#include <optional>
#include <vector>

#include "core/drawing/routed/routes.hpp"
#include "core/rim/solvers.hpp"
#include "core/routing/router.hpp"

namespace chordlink {

/** Makes the drawing's links routed, with strands as far apart as their number allows. None has a route yet.
 * With a unit below `kMinRoutedUnit` they stay straight.
 */
void beginRouting(State& state);

/**
 * Routes the links that the current edit has touched, a little at a time. All other links keep their shapes.
 * `Effort::Quick` is for a frame of a drag, in which only what is dragged is touched.
 */
class Rerouting {
 public:
  Rerouting(State& state, Effort effort);
  Rerouting(const Rerouting&) = delete;
  Rerouting& operator=(const Rerouting&) = delete;

  /** Gives the share that is done. Call it until that is 1. */
  double advance();

 private:
  void findObstacles();
  void markLinks();
  void markBlocked(std::vector<routing::Obstacle> moved);
  void placePorts();
  void gatherBundles();
  void storeBundles();
  void storeBundle(const routing::Bundle& bundle, const std::vector<int>& ties);
  [[nodiscard]] bool canStayStraight(const std::vector<int>& ties, routing::ObstacleIndex& index) const;

  State& state_;
  Effort effort_;
  StrandShaper shaper_;
  std::vector<routing::Obstacle> obstacles_;
  /** By body, or -1. */
  std::vector<int> obstacleOf_;
  /** By tie. A bundle's ties are all marked or none. */
  std::vector<bool> isMarked_;
  /** Those at an end of a marked link. */
  std::vector<int> clusters_;
  std::vector<routing::Bundle> bundles_;
  std::vector<std::vector<int>> tiesOf_;
  std::optional<routing::Router> router_;
  int step_ = 0;
};

/** Solves the rims that the current edit has changed, and routes all that it has touched. */
void reroute(State& state, Effort effort);

}  // namespace chordlink
