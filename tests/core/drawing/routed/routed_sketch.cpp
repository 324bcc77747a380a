#include "tests/core/drawing/routed/routed_sketch.hpp"

#include "core/drawing/drawing_builder.hpp"
#include "core/drawing/straight/links.hpp"

namespace chordlink {
namespace {

constexpr int kNodeCount = 42;

/** The first three stand in a row, so that the middle one is in the way. */
constexpr std::array<Circle, 4> kDiscs{{{{0, 0}, 70}, {{330, 20}, 80}, {{660, 0}, 60}, {{300, 420}, 70}}};

std::vector<std::pair<int, int>> mixedEdges(Random& random) {
  std::vector<std::pair<int, int>> edges;
  for (int member = 0; member < RoutedSketch::kFirstLeaf; ++member) {
    edges.emplace_back(member, member / 6 * 6 + random.below(6));
    edges.emplace_back(member, random.below(RoutedSketch::kFirstLeaf));
  }
  for (int leaf = 0; leaf < 8; ++leaf)
    edges.emplace_back(leaf / 2 * 6 + random.below(6), RoutedSketch::kFirstLeaf + leaf);
  for (int node = RoutedSketch::kFirstLoner; node < kNodeCount; ++node) {
    edges.emplace_back(node, random.below(RoutedSketch::kFirstLeaf));
    edges.emplace_back(node + 1 < kNodeCount ? node + 1 : RoutedSketch::kFirstLoner, node);
  }
  return edges;
}

}  // namespace

RoutedSketch::RoutedSketch(Random& random) : Sketch(std::vector<Point>(kNodeCount), mixedEdges(random)) {
  std::vector<Point> positions(kNodeCount);
  std::vector<int> leaves;
  for (int node = 0; node < kNodeCount; ++node) {
    if (node < kFirstLeaf) {
      positions[node] = kDiscs[node / 6].centre + direction(node) * 50;
    } else if (node < kFirstLoner) {
      leaves.push_back(node);
    } else {
      positions[node] = {80.0 * (node - kFirstLoner) + random.between(-15, 15), random.between(190, 260)};
    }
  }
  DrawingBuilder builder(network, positions, kLayoutUnit);
  for (int id = 0; id < count(kDiscs); ++id) {
    Cluster cluster;
    for (int member = 6 * id; member < 6 * id + 6; ++member) cluster.members.push_back(member);
    cluster.disc = kDiscs[id];
    builder.addCluster(id, cluster);
  }
  builder.route(leaves);
  while (builder.advance() < 1) {
  }
  drawing.adopt(builder.state());
}

std::vector<std::vector<Point>> drawnPaths(const State& state) {
  StrandShaper shaper(state);
  std::vector<std::vector<Point>> paths(state.links.size());
  for (int tie = 0; tie < state.links.size(); ++tie) {
    if (state.routes[tie].bundle >= 0) {
      paths[tie] = shaper.whole(tie).points;
    } else if (state.isLink(tie)) {
      const auto [from, to] = linkPoints(state, tie);
      paths[tie] = {from, to};
    }
  }
  return paths;
}

}  // namespace chordlink
