#include "core/rim/recall.hpp"

#include "core/geometry.hpp"
#include "core/rim/assembly.hpp"
#include "core/rim/tracing.hpp"

namespace chordlink::rim {
namespace {

/** An arc whose ends move by less has not moved. Uneven gaps turn a free rim by about this much. */
constexpr double kUnnoticed = 0.2 * kDegree;

bool inPlace(const Arc& now, const Arc& then) {
  return now.member == then.member && std::abs(signedTurn(now.start - then.start)) < kUnnoticed &&
         std::abs(now.end - now.start - (then.end - then.start)) < kUnnoticed;
}

bool holds(const Arc& arc, const PlacedPort& port) {
  return arc.member == port.member && turn(port.angle - arc.start) < arc.end - arc.start;
}

/** The middle of each member's longest earlier arc, or else its bearing. */
std::vector<double> earlierHomes(const RimProblem& problem, const std::vector<Arc>& arcs) {
  std::vector<double> homes = problem.bearings;
  std::vector<double> longest(homes.size());
  for (const auto [member, start, end] : arcs) {
    if (member < 0 || end - start <= longest[member]) continue;
    longest[member] = end - start;
    homes[member] = (start + end) / 2;
  }
  return homes;
}

/** For each earlier arc, the run of its member that has a copy at home nearest to it. */
std::vector<int> heirsOf(const std::vector<Arc>& arcs, const std::vector<Copy>& copies, int members) {
  std::vector<Run> runs;
  mergeCopies(copies, runs);
  const std::vector<std::vector<int>> runsOf = runsByMember(runs, members);
  const std::vector<double> centres = centresOf(arcs);
  std::vector<int> heirs(arcs.size(), -1);
  for (int arc = 0; arc < count(arcs); ++arc) {
    if (arcs[arc].member < 0) continue;
    double least = kTau;
    for (const int run : runsOf[arcs[arc].member]) {
      for (int k = 0; k < runs[run].size; ++k) {
        const double way =
            std::abs(signedTurn(copies[(runs[run].first + k) % count(copies)].home - centres[arc]));
        if (way >= least) continue;
        least = way;
        heirs[arc] = run;
      }
    }
  }
  return heirs;
}

}  // namespace

Seating recall(const RimProblem& problem, const std::vector<Slot>& slots, const Rim& previous) {
  const int members = count(problem.bearings);
  const std::vector<Copy> copies =
      withIntroverts(traceArcs(problem, slots, previous.arcs), earlierHomes(problem, previous.arcs));
  const std::vector<int> heirs = heirsOf(previous.arcs, copies, members);

  std::vector<int> edgeBetween(static_cast<std::size_t>(members) * members, -1);
  for (int edge = 0; edge < count(problem.edges); ++edge) {
    edgeBetween[problem.edges[edge].source * members + problem.edges[edge].target] = edge;
  }
  std::vector<Route> routes(problem.edges.size(), {-1, -1});
  const auto inherit = [&](int source, int target) {
    if (heirs[source] < 0 || heirs[target] < 0) return;
    const int edge = edgeBetween[previous.arcs[source].member * members + previous.arcs[target].member];
    if (edge >= 0) routes[edge] = {heirs[source], heirs[target]};
  };
  for (const Chord& chord : previous.chords) {
    inherit(chord.sourceArc, chord.targetArc);
    inherit(chord.targetArc, chord.sourceArc);
  }
  return {problem, copies, routes};
}

std::optional<RimSolution> unchanged(const std::vector<Slot>& slots, const Seating& recalled,
                                     const Rim& previous) {
  const int n = count(previous.arcs);
  if (n < 2 || !recalled.lifted().empty() || count(recalled.runs()) != n) return {};
  RimSolution solution = assemble(slots, recalled.copies(), recalled.routes());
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
  std::vector<Route> routes;
  for (const Chord& chord : solution.rim.chords) {
    routes.push_back({(chord.sourceArc + shift) % n, (chord.targetArc + shift) % n});
  }
  solution.rim = {previous.arcs, spreadChords(previous.arcs, routes)};
  return solution;
}

}  // namespace chordlink::rim
