// The last step of both solvers: from an order and an arc pair for each chord to the angles that are stored.
//
// It fixes the arc lengths for the real numbers of chord ends, and spreads the ends evenly over each arc, as
// the paper does (section 3.2). Unlike the paper it rounds the angles, but never so that two of them could
// change order. The cost is that of `shareRim`, and a sort of the chord ends.
#include "core/rim/angles/assembly.hpp"

#include "core/count.hpp"
#include "core/ranking.hpp"
#include "core/rim/angles/spacing.hpp"

namespace chordlink::rim {
namespace {

/**
 * Rounds to five decimals, which keeps saved documents short. `clearance` is the distance to the nearest
 * other angle. Two angles can approach by 1e-5 in rounding, so one that is about that close stays as it is.
 */
double rounded(double angle, double clearance) {
  return clearance > 1.1e-5 ? std::round(angle * 1e5) / 1e5 : angle;
}

double wrapped(double angle, double clearance) {
  const double result = rounded(turn(angle), clearance);
  return result < kTau ? result : 0;
}

/** The distance from each of the rising angles to the nearer of its neighbours round the circle. */
std::vector<double> clearances(const std::vector<double>& angles) {
  const int n = count(angles);
  std::vector<double> result(n);
  for (int i = 0; i < n; ++i) {
    const double before = i == 0 ? angles[n - 1] - kTau : angles[i - 1];
    const double after = i + 1 == n ? angles[0] + kTau : angles[i + 1];
    result[i] = std::min(angles[i] - before, after - angles[i]);
  }
  return result;
}

/** The arcs and ports of a solution, with the arcs still in the order of the runs. */
RimSolution roundSpacing(const Spacing& spacing, const std::vector<Slot>& slots,
                         const std::vector<Copy>& copies, const std::vector<Run>& runs) {
  const auto copyOf = [&](const Run& run, int k) { return copies[(run.first + k) % count(copies)]; };
  const auto portsOf = [&](const Run& run) { return copyOf(run, 0).slot < 0 ? 0 : run.size; };
  std::vector<double> marks;
  for (int i = 0; i < count(runs); ++i) {
    const Arc& arc = spacing.arcs[i];
    marks.push_back(arc.start);
    for (int k = 0; k < portsOf(runs[i]); ++k) {
      const double port = spacing.ports[copyOf(runs[i], k).slot];
      marks.push_back(port < arc.start - 1e-12 ? port + kTau : port);
    }
    marks.push_back(arc.end);
  }
  const std::vector<double> clear = clearances(marks);
  RimSolution solution{{spacing.arcs, {}}, std::vector<PlacedPort>(slots.size())};
  for (int i = 0, mark = 0; i < count(runs); ++i) {
    Arc& arc = solution.rim.arcs[i];
    const double start = wrapped(arc.start, clear[mark++]);
    for (int k = 0; k < portsOf(runs[i]); ++k, ++mark) {
      solution.ports[slots[copyOf(runs[i], k).slot].port] = {arc.member, wrapped(marks[mark], clear[mark])};
    }
    arc.end = rounded(arc.end + kTau * std::round((start - arc.start) / kTau), clear[mark++]);
    arc.start = start;
  }
  return solution;
}

}  // namespace

std::vector<Chord> spreadChords(const std::vector<Arc>& arcs, const std::vector<ArcPair>& arcPairs) {
  const int n = count(arcs);
  std::vector<int> ends(n);
  // End 2i is chord i's source, and 2i + 1 its target. On each arc, ends are sorted by how far ahead their
  // other end lies, furthest first, so that they do not cross. A loop comes last.
  std::vector<int> keys;
  for (const auto [source, target] : arcPairs) {
    ++ends[source];
    ++ends[target];
    keys.push_back(-((target - source + n) % n));
    keys.push_back(-((source - target + n) % n));
  }
  std::vector<Chord> chords(arcPairs.size());
  std::vector<int> taken(n);
  for (const int end : ranking(keys)) {
    Chord& chord = chords[end / 2];
    chord.sourceArc = arcPairs[end / 2].source;
    chord.targetArc = arcPairs[end / 2].target;
    const int arc = end % 2 == 0 ? chord.sourceArc : chord.targetArc;
    const double share = (arcs[arc].end - arcs[arc].start) / ends[arc];
    const double angle = wrapped(arcs[arc].start + share * (taken[arc]++ + 0.5), share / 2);
    (end % 2 == 0 ? chord.sourceAngle : chord.targetAngle) = angle;
  }
  return chords;
}

RimSolution assemble(const std::vector<Slot>& slots, const std::vector<Copy>& copies,
                     const std::vector<ArcPair>& arcPairs) {
  std::vector<Run> runs;
  mergeCopies(copies, runs);
  for (const auto [source, target] : arcPairs) {
    ++runs[source].ends;
    ++runs[target].ends;
  }
  RimSolution solution = roundSpacing(shareRim(slots, copies, runs), slots, copies, runs);

  // Starting from the lowest angle makes equal diagrams equal values.
  std::vector<Arc>& arcs = solution.rim.arcs;
  const int n = count(arcs);
  const auto startsEarlier = [](const Arc& a, const Arc& b) { return a.start < b.start; };
  const auto lowest =
      static_cast<int>(std::min_element(arcs.begin(), arcs.end(), startsEarlier) - arcs.begin());
  std::rotate(arcs.begin(), arcs.begin() + lowest, arcs.end());
  std::vector<ArcPair> turned = arcPairs;
  for (ArcPair& pair : turned) pair = {(pair.source + n - lowest) % n, (pair.target + n - lowest) % n};
  solution.rim.chords = spreadChords(arcs, turned);
  return solution;
}

}  // namespace chordlink::rim
