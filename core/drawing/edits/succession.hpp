#pragma once

#include <vector>

#include "core/drawing/state.hpp"
#include "core/drawing/straight/repair.hpp"

// Carries a drawing over to the network that is left when nodes are removed or merged. It is not from the
// paper. All that remains is copied under its new number, in time linear in the drawing. Only the clusters
// that lost a member or hold the merged node are solved again, and only their links and that node's move.
namespace chordlink {

/** How one network became the next. What remains keeps its order, but for the merged node's ties. */
struct Succession {
  /** By old node: its new number, or -1 if it was removed or merged into another. */
  std::vector<int> nodes;
  /** By old tie: the tie that its edges are part of now, or -1. */
  std::vector<int> ties;
  /** The new number of the node that others were merged into, or -1. */
  int merged = -1;
};

/** Fills a new state with what remains of the old one, and gives the clusters whose insides have changed. */
std::vector<int> copyRemainder(State& state, Repair& repair, const State& old, const Succession& succession);

/** The edit that makes such a copy whole again. Commit the copy first, or all of it counts as touched. */
void mendRemainder(State& state, Repair& repair, const std::vector<int>& changed, int merged);

}  // namespace chordlink
