#pragma once

#include <vector>

#include "core/drawing/routed/routes.hpp"
#include "core/rim/solvers.hpp"

// A cluster's side of its routed links: its rim, their ports on it, and their tracks round it.
namespace chordlink {

/** With more rims than this to solve at once, each gets only a quick search. Together they take half a
 * second. */
inline constexpr int kMaxFullWholeRims = 150;

/** A ring that holds every tie is a classic chord diagram, whose arcs are as long as their members' totals.
 */
bool showsTotals(const State& state, int cluster);

/** Gives each member one arc. Those that have arcs keep their order. Links to `ignored` nodes have no say. */
void solveWholeRim(State& state, int cluster, Effort effort, const std::vector<bool>& ignored = {});

/** The reach that a cluster's lanes need, if nothing stands near. */
double wantedReach(const State& state, int cluster);

/**
 * Gives ports to a cluster's ends of some links. With `isAfresh` those are all its links, and are spread over
 * their members' arcs. Otherwise they trade the ports that they have, and no other moves.
 */
void placePortsOf(State& state, int cluster, const std::vector<int>& ties, bool isAfresh);

/**
 * Gives tracks to the cluster's ends of the ties that are marked, which have their bundles. If all are marked
 * the lanes are sized afresh, and otherwise the others keep their tracks. A frame of a drag takes no notice
 * of those others, whose strands would take most of its time.
 */
void placeTracks(State& state, StrandShaper& shaper, int cluster, const std::vector<bool>& isMarked,
                 bool isDrag);

}  // namespace chordlink
