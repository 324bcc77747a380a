// The warm start of the refined solver: turns the diagram from before an edit into a state to search from, so
// that the picture changes little. The paper has no such step.
//
// An earlier diagram is only arcs and chords. tracing.cpp recovers which member each port served, introverts
// go where their earlier arcs were, and each chord takes the runs nearest to its earlier arcs. Beside the
// tracing, this costs O(members^2) for a table of edges, and for each member its arcs times its copies.
#include "core/rim/refinement/warm_start.hpp"

#include "core/geometry.hpp"
#include "core/rim/angles/assembly.hpp"
#include "core/rim/refinement/tracing.hpp"

namespace chordlink::rim {
namespace {

/** An arc that moves by less counts as unmoved. Uneven gaps turn a rim without ports by about this much. */
constexpr double kAngleTolerance = 0.2 * kDegree;

bool inPlace(const Arc& now, const Arc& then) {
  return now.member == then.member && std::abs(signedTurn(now.start - then.start)) < kAngleTolerance &&
         std::abs(now.end - now.start - (then.end - then.start)) < kAngleTolerance;
}

bool holds(const Arc& arc, const PlacedPort& port) {
  return arc.member == port.member && turn(port.angle - arc.start) < arc.end - arc.start;
}

/** The middle of each member's longest earlier arc, or else its bearing. */
std::vector<double> earlierAngles(const RimProblem& problem, const std::vector<Arc>& arcs) {
  std::vector<double> preferredAngles = problem.bearings;
  std::vector<double> longest(preferredAngles.size());
  for (const auto [member, start, end] : arcs) {
    if (member < 0 || end - start <= longest[member]) continue;
    longest[member] = end - start;
    preferredAngles[member] = (start + end) / 2;
  }
  return preferredAngles;
}

/** For each earlier arc, the run of its member with the nearest preferred angle, or -1 if the member left. */
std::vector<int> matchRuns(const std::vector<Arc>& arcs, const std::vector<Copy>& copies, int members) {
  std::vector<Run> runs;
  mergeCopies(copies, runs);
  const std::vector<std::vector<int>> runsOf = runsByMember(runs, members);
  const std::vector<double> centres = centresOf(arcs);
  std::vector<int> matches(arcs.size(), -1);
  for (int arc = 0; arc < count(arcs); ++arc) {
    if (arcs[arc].member < 0) continue;
    double minDistance = kTau;
    for (const int run : runsOf[arcs[arc].member]) {
      for (int k = 0; k < runs[run].size; ++k) {
        const double way =
            std::abs(signedTurn(copies[(runs[run].first + k) % count(copies)].preferredAngle - centres[arc]));
        if (way >= minDistance) continue;
        minDistance = way;
        matches[arc] = run;
      }
    }
  }
  return matches;
}

}  // namespace

CircularOrder warmStart(const RimProblem& problem, const std::vector<Slot>& slots, const Rim& previous) {
  const int members = count(problem.bearings);
  const std::vector<Copy> copies =
      withIntroverts(traceArcs(problem, slots, previous.arcs), earlierAngles(problem, previous.arcs));
  const std::vector<int> matches = matchRuns(previous.arcs, copies, members);

  std::vector<int> edgeBetween(static_cast<std::size_t>(members) * members, -1);
  for (int edge = 0; edge < count(problem.edges); ++edge) {
    edgeBetween[problem.edges[edge].source * members + problem.edges[edge].target] = edge;
  }
  std::vector<ArcPair> arcPairs(problem.edges.size(), {-1, -1});
  const auto carryOver = [&](int source, int target) {
    if (matches[source] < 0 || matches[target] < 0) return;
    const int edge = edgeBetween[previous.arcs[source].member * members + previous.arcs[target].member];
    if (edge >= 0) arcPairs[edge] = {matches[source], matches[target]};
  };
  for (const Chord& chord : previous.chords) {
    carryOver(chord.sourceArc, chord.targetArc);
    carryOver(chord.targetArc, chord.sourceArc);
  }
  return {problem, copies, arcPairs};
}

std::optional<RimSolution> unchanged(const std::vector<Slot>& slots, const CircularOrder& warm,
                                     const Rim& previous) {
  const int n = count(previous.arcs);
  if (n < 2 || !warm.lifted().empty() || count(warm.runs()) != n) return {};
  RimSolution solution = assemble(slots, warm.copies(), warm.arcPairs());
  const std::vector<Arc>& arcs = solution.rim.arcs;
  int shift = 0;
  while (shift < n && !inPlace(arcs[0], previous.arcs[shift])) ++shift;
  for (int i = 0; i < n; ++i) {
    if (!inPlace(arcs[i], previous.arcs[(i + shift) % n])) return {};
  }
  for (const PlacedPort& port : solution.ports) {
    const auto after = std::partition_point(arcs.begin(), arcs.end(),
                                            [&](const Arc& arc) { return arc.start <= port.angle; });
    if (!holds(previous.arcs[(after - arcs.begin() + n - 1 + shift) % n], port)) return {};
  }
  std::vector<ArcPair> arcPairs;
  for (const Chord& chord : solution.rim.chords) {
    arcPairs.push_back({(chord.sourceArc + shift) % n, (chord.targetArc + shift) % n});
  }
  solution.rim = {previous.arcs, spreadChords(previous.arcs, arcPairs)};
  return solution;
}

}  // namespace chordlink::rim
