#pragma once

#include <span>
#include <vector>

#include "core/forces/levels.hpp"

namespace chordlink::forces {

struct FieldOptions {
  /** The width over the height that components tend to. */
  float aspect = 1;
  /** The area that a component tends to, over that of its bodies. */
  float spread = 12;
  /** The strength of a spring between communities, over that of one within. */
  float betweenCommunities = 1;
  int seed = 1;
  /** For many bodies: repulsion is rougher, and acts at every second tick only. Bodies do not collide. */
  bool isBrisk = false;
};

/** What spreads one component, and what holds it together. */
struct Confinement {
  float far = 0;
  float gravityX = 0;
  float gravityY = 0;
};

/**
 * The forces of a layout, for a simulation that runs elsewhere. It starts at the coarsest level. Components
 * do not feel each other, and each lies round the origin. Positions are x0, y0, x1, y1 and so on.
 */
class ForceField {
 public:
  ForceField(const WeightedGraph& graph, std::vector<int> communities, const std::vector<float>& radii,
             const FieldOptions& options);

  /** How many bodies each level has, from the current one to the finest. */
  [[nodiscard]] std::vector<int> levelSizes() const;
  /** Those of the current level, which the simulation moves. */
  std::span<Body> bodies() { return levels_.back().bodies; }

  /** The change in each body's velocity. As `alpha` falls from 1, forces fade and collisions take over. */
  const std::vector<float>& accelerations(float alpha);

  /** Goes on to the next finer level, if there is one. */
  void descend();

  /** Where the graph's own nodes are, as far as the current level tells. */
  std::vector<float> nodePositions();

 private:
  void repel();

  Random random_;
  bool isBrisk_;
  int tick_ = 0;
  std::vector<int> nodeOfBody_;
  std::vector<Confinement> confinements_;
  std::vector<Level> levels_;
  Repulsion repulsion_;
  std::vector<Push> pushes_;
  std::vector<float> accelerations_;
};

}  // namespace chordlink::forces
