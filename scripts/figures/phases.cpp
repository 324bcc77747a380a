// Runs the paper's four phases on one small cluster, and prints the result of each as JSON for phases.mjs.
#include <iostream>
#include <string>

#include "core/count.hpp"
#include "core/rim/angles/spacing.hpp"
#include "core/rim/phases/permutation.hpp"
#include "core/rim/solvers.hpp"

using namespace chordlink;
using namespace chordlink::rim;

namespace {

// The cluster is made up so that every phase has something to do. Its disc is the unit circle, with y down.
constexpr Circle kDisc{{0, 0}, 1};
const std::vector<Point> kMembers{{-0.33, 0.42}, {0.62, -0.03}, {-0.02, -0.5}, {-0.74, 0.36}, {-0.7, -0.36}};
const std::vector<Point> kOutside{{-0.15, -1.75}, {1.8, 0}, {0.3, 1.75}};
const std::vector<InnerEdge> kEdges{{0, 2}, {0, 4}, {1, 2}, {1, 4}, {2, 3}, {3, 4}};
/** A member and an outside node. */
const std::vector<std::pair<int, int>> kLinks{{0, 0}, {1, 0}, {0, 1}, {2, 1}, {1, 2}, {2, 2}};

RimProblem makeProblem() {
  RimProblem problem{{}, {}, kEdges};
  for (const Point member : kMembers) problem.bearings.push_back(bearing(kDisc.centre, member));
  for (const auto& [member, outside] : kLinks) {
    problem.ports.push_back({member, outside, exitAngle(kDisc, kMembers[member], kOutside[outside])});
  }
  return problem;
}

template <class... Numbers>
std::string row(Numbers... numbers) {
  return "[" + (("," + std::to_string(numbers)) + ...).substr(1) + "]";
}

std::string json(Point point) { return row(point.x, point.y); }
std::string json(InnerEdge edge) { return row(edge.source, edge.target); }
std::string json(const Port& port) { return row(port.member, port.group, port.angle); }
std::string json(const Copy& copy) { return row(copy.member, copy.preferredAngle); }
std::string json(const Arc& arc) { return row(arc.member, arc.start, arc.end); }
std::string json(const Chord& chord) {
  return row(chord.sourceArc, chord.targetArc, chord.sourceAngle, chord.targetAngle);
}

template <class Item>
void print(const std::string& name, const std::vector<Item>& items, const char* end = ",") {
  std::cout << '"' << name << "\":[";
  for (int i = 0; i < count(items); ++i) std::cout << (i > 0 ? "," : "") << json(items[i]);
  std::cout << ']' << end;
}

}  // namespace

int main() {
  const RimProblem problem = makeProblem();
  std::cout << '{';
  print("members", kMembers);
  print("outside", kOutside);
  print("edges", kEdges);
  print("ports", problem.ports);

  const std::vector<Slot> slots = orderPorts(problem);
  std::vector<Copy> copies = replicate(problem, slots);
  print("replicated", copies);

  permute(copies, slots, count(kMembers));
  print("permuted", copies);

  std::vector<Run> runs;
  mergeCopies(copies, runs);
  estimateEnds(problem, runs);
  print("merged", shareRim(slots, copies, runs).arcs);

  const Rim solved = solvePaper(problem).rim;
  print("arcs", solved.arcs);
  print("chords", solved.chords, "}\n");
}
