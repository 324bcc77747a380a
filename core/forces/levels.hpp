#pragma once

#include <vector>

#include "core/communities/weighted_graph.hpp"
#include "core/forces/repulsion.hpp"
#include "core/random.hpp"

namespace chordlink::forces {

/** The bodies and springs of a network at one coarseness. The bodies of a component are consecutive. */
struct Level {
  WeightedGraph springs;
  std::vector<Body> bodies;
  std::vector<int> componentOf;
  /** The body that stands for each in the next coarser level, or -1 once a component is a single body. */
  std::vector<int> parentOf;
};

/** Merges neighbours, which leaves at most half as many bodies, and notes each body's parent in `fine`. */
Level coarsen(Level& fine, Random& random);

/** Puts the bodies of `fine` round their parents, each on the side of its neighbours. */
void inheritPositions(Level& fine, const Level& coarse, Random& random);

}  // namespace chordlink::forces
