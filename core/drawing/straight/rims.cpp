#include "core/drawing/straight/rims.hpp"

#include <algorithm>

#include "core/drawing/routed/ports.hpp"
#include "core/drawing/straight/links.hpp"
#include "core/matrix/order.hpp"
#include "core/rim/angles/spacing.hpp"

namespace chordlink {
namespace {

/**
 * Sliding widens arcs, but turns a link from its line. 15 degrees is by trial; the rest allows for rounding.
 */
constexpr double kMaxSlide = 15 * kDegree - 1e-4;
/**
 * A port stops sliding while its link is still about 4.6 degrees off the tangent, so it cannot graze the rim.
 */
constexpr double kMinCosine = 0.08;
/** Where ChordLink placed the members itself, a link that arrives at over 21 degrees stays that steep. */
constexpr double kClearCosine = 0.36;
/** A link whose far end lies within this of its port, seen from the centre, gains little by sliding. By
 * trial. */
constexpr double kSteepEnough = 25 * kDegree;

/** How far a port may slide one way, by bisection: the places that keep a link valid form an interval. */
double slideLimit(const State& state, TieEnd end, double port, double sign, double minCosine) {
  const auto allows = [&](double slide) {
    return leavesOutwards(state, end, port + sign * slide, minCosine);
  };
  if (allows(kMaxSlide)) return kMaxSlide;
  double good = 0;
  double bad = kMaxSlide;
  // Eight halvings of 15 degrees leave an error under 0.06 degrees.
  for (int step = 0; step < 8; ++step) {
    const double middle = (good + bad) / 2;
    (allows(middle) ? good : bad) = middle;
  }
  return good;
}

bool isClear(const State& state, TieEnd end, double port) {
  return leavesOutwards(state, end, port, kClearCosine);
}

/** The slide towards the link's far end, as far as that lies more than kSteepEnough round the rim. */
double leanOf(const State& state, TieEnd end, double port) {
  const Point far = linkPoints(state, end.tie)[1 - end.side];
  const double way = signedTurn(bearing(state.clusterAt(end)->disc.centre, far) - port);
  return std::clamp(way - std::clamp(way, -kSteepEnough, kSteepEnough), -kMaxSlide, kMaxSlide);
}

RimProblem problemOf(const State& state, int id, const std::vector<TieEnd>& ends, Solver solver) {
  const Cluster& cluster = state.clusters[id];
  RimProblem problem;
  problem.edges = innerEdges(state, id);
  for (const int member : cluster.members)
    problem.bearings.push_back(bearing(cluster.disc.centre, state.nodes[member].at));
  for (const TieEnd end : ends) {
    // The far port may have slid to where the exact line would cut its disc. The present port is valid.
    const double exact = exactPort(state, end);
    const double angle = leavesOutwards(state, end, exact) ? exact : state.linkEnd(end).port;
    Port port{memberIndex(cluster, state.nodeAt(end)), state.nodeAt(end.opposite()), angle};
    if (solver == Solver::Refined) {
      const double minCosine = cluster.annexes && isClear(state, end, angle) ? kClearCosine : kMinCosine;
      port.slideBack = slideLimit(state, end, angle, -1, minCosine);
      port.slideAhead = slideLimit(state, end, angle, 1, minCosine);
    }
    if (cluster.annexes) port.lean = leanOf(state, end, angle);
    problem.ports.push_back(port);
  }
  return problem;
}

RimSolution solve(const RimProblem& problem, Solver solver, bool annexes, const Rim* previous,
                  Effort effort) {
  if (solver == Solver::Paper) return solvePaper(problem);
  return annexes ? solveWithAnnexes(problem, previous, effort) : solveRefined(problem, previous, effort);
}

/**
 * When the solver swaps the members of ports in one group, their links swap whole segments. The far ends all
 * belong to one node, so nothing outside the disc changes, not even in a cluster at the far end.
 */
void placePorts(State& state, const std::vector<TieEnd>& ends, const RimProblem& problem,
                const RimSolution& solution) {
  std::vector<Link> segments;
  std::vector<std::pair<std::pair<int, int>, int>> byGroupAndMember;
  for (int slot = 0; slot < count(ends); ++slot) {
    segments.push_back({state.linkEnd(ends[slot]), state.linkEnd(ends[slot].opposite())});
    byGroupAndMember.push_back({{problem.ports[slot].group, problem.ports[slot].member}, slot});
  }
  std::sort(byGroupAndMember.begin(), byGroupAndMember.end());
  for (int slot = 0; slot < count(ends); ++slot) {
    const std::pair key{std::pair{problem.ports[slot].group, solution.ports[slot].member}, 0};
    const TieEnd owner =
        ends[std::lower_bound(byGroupAndMember.begin(), byGroupAndMember.end(), key)->second];
    state.editLinkEnd(owner) = {segments[slot][0].anchor, solution.ports[slot].angle};
    state.editLinkEnd(owner.opposite()) = segments[slot][1];
  }
}

/** The shortest turn that brings an angle well inside an arc of a member. */
double turnOntoArc(const Rim& rim, int member, double angle, bool inset) {
  double shortest = kTau;
  for (const Arc& arc : rim.arcs) {
    if (arc.member != member) continue;
    const double half = (arc.end - arc.start) / 2;
    const double reach = half - (inset ? rim::insetIn(2 * half) : std::min(half / 2, 0.5 * kDegree));
    const double offset = signedTurn(angle - arc.start - half);
    const double needed = std::clamp(offset, -reach, reach) - offset;
    if (std::abs(needed) < std::abs(shortest)) shortest = needed;
  }
  return shortest;
}

}  // namespace

int memberIndex(const Cluster& cluster, int node) {
  return static_cast<int>(std::find(cluster.members.begin(), cluster.members.end(), node) -
                          cluster.members.begin());
}

std::vector<InnerEdge> innerEdges(const State& state, int id) {
  std::vector<InnerEdge> edges;
  for (const int index : state.innerTies(id)) {
    const Tie& tie = state.network().ties()[index];
    edges.push_back(
        {memberIndex(state.clusters[id], tie.source), memberIndex(state.clusters[id], tie.target)});
  }
  return edges;
}

Rim trialRim(const State& state, int cluster, Solver solver) {
  return solve(problemOf(state, cluster, state.outerEnds(cluster), solver), solver,
               state.clusters[cluster].annexes, nullptr, Effort::Full)
      .rim;
}

void poseRim(const State& state, PosedRim& rim) {
  rim.problem = problemOf(state, rim.cluster, rim.ends, state.clusters[rim.cluster].solver);
}

void placeRim(State& state, const PosedRim& rim, RimSolution solution, Effort effort) {
  Cluster& solved = state.clusters.edit(rim.cluster);
  placePorts(state, rim.ends, rim.problem, solution);
  solved.rim = std::move(solution.rim);
  solved.stale = false;
  if (rim.ends.empty() && solved.solver == Solver::Refined && showsTotals(state, rim.cluster))
    solveWholeRim(state, rim.cluster, effort);
}

void solveRim(State& state, PosedRim& rim, Effort effort) {
  const Cluster& cluster = state.clusters[rim.cluster];
  const Rim* previous = cluster.rim.arcs.empty() ? nullptr : &cluster.rim;
  poseRim(state, rim);
  placeRim(state, rim, solve(rim.problem, cluster.solver, cluster.annexes, previous, effort), effort);
}

void solveRim(State& state, int cluster, Effort effort) {
  PosedRim rim{cluster, state.outerEnds(cluster), {}};
  solveRim(state, rim, effort);
}

bool keepArcs(State& state, int cluster, const std::vector<TieEnd>& reaimed, double tolerance) {
  const Cluster& kept = state.clusters[cluster];
  // Inset ports slide as they would in a solve, or a nudge would put them back on their exact lines.
  const bool inset = kept.annexes && kept.solver == Solver::Refined;
  const double maxShift = inset ? std::max(tolerance, kMaxSlide + 1e-9) : tolerance;
  for (const TieEnd end : reaimed) {
    const double port = state.linkEnd(end).port;
    const double lean = inset ? leanOf(state, end, port) : 0;
    const double shift =
        lean + turnOntoArc(kept.rim, memberIndex(kept, state.nodeAt(end)), port + lean, inset);
    if (shift == 0) continue;
    if (std::abs(shift) > maxShift || !leavesOutwards(state, end, port + shift)) return false;
    if (tolerance == 0 && isClear(state, end, port) && !isClear(state, end, port + shift)) return false;
    state.editLinkEnd(end).port = turn(port + shift);
  }
  return true;
}

void orderMatrix(State& state, int cluster) {
  const std::vector<int>& members = state.clusters[cluster].members;
  const std::vector<int> order = orderRows(count(members), innerEdges(state, cluster));
  for (int row = 0; row < count(order); ++row) state.nodes.edit(members[order[row]]).row = row;
}

}  // namespace chordlink
