#include "tests/core/drawing/sketch.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/drawing/drawing_builder.hpp"
#include "core/drawing/saved/saved.hpp"
#include "core/drawing/straight/links.hpp"

namespace chordlink {
namespace {

Network networkOf(int nodeCount, const std::vector<std::pair<int, int>>& edges) {
  std::vector<int> sources;
  std::vector<int> targets;
  for (const auto& [source, target] : edges) {
    sources.push_back(source);
    targets.push_back(target);
  }
  return {nodeCount, sources, targets};
}

bool covers(const Arc& arc, double angle) {
  return turn(angle - arc.start + 1e-5) <= arc.end - arc.start + 2e-5;
}

std::string brokenRimRule(const State& state, int id) {
  const Cluster& cluster = state.clusters[id];
  const std::vector<Arc>& arcs = cluster.rim.arcs;
  std::vector<int> copies(cluster.members.size());
  for (const Arc& arc : arcs) ++copies.at(arc.member);
  if (std::count(copies.begin(), copies.end(), 0) > 0) return "a member has no arc";

  for (const TieEnd end : state.outerEnds(id)) {
    const auto points = linkPoints(state, end.tie);
    const Point port = points[end.side];
    const double angle = bearing(cluster.disc.centre, port);
    const auto serves = [&](const Arc& arc) {
      return cluster.members[arc.member] == state.nodeAt(end) && covers(arc, angle);
    };
    if (std::none_of(arcs.begin(), arcs.end(), serves)) return "a link ends on no arc of its node";
    if (std::cos(bearing(port, points[1 - end.side]) - angle) < -1e-3) return "a link cuts its own disc";
  }

  const std::vector<int> ties = state.innerTies(id);
  if (ties.size() != cluster.rim.chords.size()) return "the chords are not the inner ties";
  for (int index = 0; index < count(ties); ++index) {
    const Chord& chord = cluster.rim.chords[index];
    if (cluster.members[arcs[chord.sourceArc].member] != state.nodeAt({ties[index], 0}) ||
        cluster.members[arcs[chord.targetArc].member] != state.nodeAt({ties[index], 1})) {
      return "a chord joins the wrong arcs";
    }
  }
  return "";
}

}  // namespace

Sketch::Sketch(const std::vector<Point>& positions, const std::vector<std::pair<int, int>>& edges)
    : network(networkOf(count(positions), edges)), drawing(network) {
  drawing.adopt(DrawingBuilder(network, positions, kLayoutUnit).state());
}

std::vector<int> Sketch::freeNodes() const { return nodesIn({{}, kMaxCoordinate}); }

std::vector<int> Sketch::clusterIds() const {
  std::vector<int> ids;
  for (int id = 0; id < state().clusters.size(); ++id) {
    if (state().clusters[id].exists()) ids.push_back(id);
  }
  return ids;
}

std::vector<int> Sketch::nodesIn(const Circle& circle) const {
  std::vector<int> nodes;
  for (int node = 0; node < network.nodeCount(); ++node) {
    if (state().nodes[node].cluster == kNoCluster && distance(at(node), circle.centre) <= circle.radius)
      nodes.push_back(node);
  }
  return nodes;
}

std::vector<std::array<double, 4>> Sketch::segments() const {
  std::vector<std::array<double, 4>> all;
  for (int tie = 0; tie < state().links.size(); ++tie) {
    if (!state().isLink(tie)) continue;
    const auto [from, to] = linkPoints(state(), tie);
    all.push_back(std::min(std::array{from.x, from.y, to.x, to.y}, std::array{to.x, to.y, from.x, from.y}));
  }
  std::sort(all.begin(), all.end());
  return all;
}

Sketch randomSketch(Random& random, int nodeCount, bool onLattice) {
  std::vector<Point> positions(nodeCount);
  for (Point& at : positions) {
    at = onLattice ? Point{60.0 * random.below(7), 60.0 * random.below(5)}
                   : Point{random.between(0, 500), random.between(0, 400)};
  }
  std::vector<std::pair<int, int>> edges;
  while (count(edges) < 2 * nodeCount) {
    const std::pair edge{random.below(nodeCount), random.below(nodeCount)};
    if (distance(positions[edge.first], positions[edge.second]) < 130 || random.below(12) == 0)
      edges.push_back(edge);
  }
  return {positions, edges};
}

std::string toJson(const State& state) { return toTree(state).dump(); }

State fromJson(const Network& network, const std::string& text) {
  return fromTree(network, Json::parse(text, nullptr, false));
}

std::string brokenRule(const State& state) {
  for (int id = 0; id < state.clusters.size(); ++id) {
    const Cluster& cluster = state.clusters[id];
    if (!cluster.exists()) continue;
    const Circle disc = state.footprint(cluster);
    int members = 0;
    for (int node = 0; node < state.nodes.size(); ++node) {
      members += static_cast<int>(state.nodes[node].cluster == id);
      if (state.nodes[node].cluster == kNoCluster &&
          !(distance(state.nodes[node].at, disc.centre) > disc.radius))
        return "a free node lies in a cluster";
    }
    if (members != count(cluster.members) || members < 2) return "nodes and cluster disagree on membership";
    for (int other = 0; other < id; ++other) {
      const Circle otherDisc = state.footprint(state.clusters[other]);
      if (state.clusters[other].exists() &&
          !(distance(disc.centre, otherDisc.centre) >= disc.radius + otherDisc.radius))
        return "two clusters overlap";
    }
    std::string broken = cluster.view == View::Chord ? brokenRimRule(state, id) : "";
    if (!broken.empty()) return broken;
  }
  return "";
}

}  // namespace chordlink
