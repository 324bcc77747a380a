#include "core/drawing/routed/routes.hpp"

#include <gtest/gtest.h>

#include "core/drawing/drawing_builder.hpp"
#include "core/drawing/routed/fans.hpp"
#include "tests/core/drawing/routed/routed_sketch.hpp"
#include "tests/core/routing/paths.hpp"

namespace chordlink {
namespace {

/** The radius of a node's dot on a first screen. */
constexpr double kDot = 0.1 * kLayoutUnit;
/** Far less than a pixel. */
constexpr double kHair = 0.05;

void expectAtPort(const State& state, TieEnd end, Point at) {
  const Circle circle = state.circleAt(end);
  EXPECT_NEAR(distance(at, circle.centre), circle.radius, kHair) << "an end is off its body";
  const Cluster* cluster = state.clusterAt(end);
  if (cluster == nullptr || cluster->view == View::Collapsed) return;
  EXPECT_LT(distance(at, onRim(circle, state.linkEnd(end).port)), kHair);
  if (cluster->view != View::Chord) return;
  EXPECT_EQ(cluster->rim.arcs.size(), cluster->members.size());
  for (const Arc& arc : cluster->rim.arcs) {
    const bool covers = turn(state.linkEnd(end).port - arc.start) <= arc.end - arc.start;
    EXPECT_EQ(covers, cluster->members.at(arc.member) == state.nodeAt(end));
  }
}

void expectClearOfDiscs(const State& state, const std::vector<Point>& path) {
  for (int id = 0; id < state.clusters.size(); ++id) {
    if (!state.clusters[id].exists()) continue;
    const Circle disc = state.footprint(state.clusters[id]);
    EXPECT_GT(distanceToPath(disc.centre, path), disc.radius - kHair) << "it enters cluster " << id;
  }
}

/** Edits can put nodes and clusters so close together that no link could pass between them. */
bool hasSpaceRound(const State& state, int node) {
  for (int other = 0; other < state.nodes.size(); ++other) {
    const int id = state.nodes[other].cluster;
    const Circle body =
        id == kNoCluster ? Circle{state.nodes[other].at, 0} : state.territory(state.clusters[id]);
    if (other != node && distance(body.centre, state.nodes[node].at) < body.radius + state.unit() / 2)
      return false;
  }
  return true;
}

void expectClearOfNodes(const State& state, int tie, const std::vector<Point>& path, bool isCrowded) {
  for (int node = 0; node < state.nodes.size(); ++node) {
    if (state.nodes[node].cluster != kNoCluster || node == state.nodeAt({tie, 0}) ||
        node == state.nodeAt({tie, 1}) || (isCrowded && !hasSpaceRound(state, node)))
      continue;
    EXPECT_GT(distanceToPath(state.nodes[node].at, path), kDot) << "it touches node " << node;
  }
}

void expectSoundRoutes(const State& state, bool isCrowded) {
  const std::vector<std::vector<Point>> paths = drawnPaths(state);
  StrandShaper shaper(state);
  for (int tie = 0; tie < count(paths); ++tie) {
    SCOPED_TRACE(testing::Message() << "tie " << tie);
    const int bundle = state.routes[tie].bundle;
    if (state.bodiesOf(tie).first == state.bodiesOf(tie).second) {
      EXPECT_EQ(bundle, -1);
      continue;
    }
    expectAtPort(state, {tie, 0}, paths[tie].front());
    expectAtPort(state, {tie, 1}, paths[tie].back());
    expectClearOfDiscs(state, paths[tie]);
    expectClearOfNodes(state, tie, paths[tie], isCrowded);
    EXPECT_LT(sharpestTurn(paths[tie], kHair), kKink) << "it has a kink";
    for (int other = 0; other < tie; ++other) {
      const bool isAlongside = state.bodiesOf(other) == state.bodiesOf(tie);
      if (bundle < 0 && !isAlongside) continue;
      ASSERT_EQ(state.routes[other].bundle == bundle, isAlongside);
      if (bundle < 0 || !isAlongside) continue;
      EXPECT_NE(state.routes[other].offset, state.routes[tie].offset);
      EXPECT_FALSE(pathsCross(shaper.inBundle(tie), shaper.inBundle(other))) << "it crosses tie " << other;
    }
  }
}

Point somewhereNear(Random& random, Point at) {
  return at + Point{random.between(-200, 200), random.between(-200, 200)};
}

Change editRoutedCluster(Sketch& sketch, Random& random, int id) {
  Drawing& drawing = sketch.drawing;
  const Cluster cluster = drawing.existing(id);
  const int node = random.below(sketch.network.nodeCount());
  switch (random.below(8)) {
    case 0:
      return drawing.dissolveAll({id});
    case 1:
      return drawing.removeFromCluster(id, cluster.members[random.below(count(cluster.members))], {});
    case 2:
      return sketch.state().nodes[node].cluster == id
                 ? drawing.removeFromCluster(id, node, somewhereNear(random, cluster.disc.centre))
                 : drawing.addToCluster(id, node);
    case 3:
      drawing.dragCluster(id, somewhereNear(random, cluster.disc.centre));
      [[fallthrough]];
    case 4:
      return drawing.moveCluster(id, somewhereNear(random, cluster.disc.centre));
    default:
      return drawing.setViews(
          {{id, static_cast<View>((static_cast<int>(cluster.view) + 1 + random.below(2)) % 3)}});
  }
}

Change editRouted(Sketch& sketch, Random& random) {
  const int kind = random.below(10);
  const std::vector<int> ids = sketch.clusterIds();
  if (kind >= 4 && !ids.empty()) return editRoutedCluster(sketch, random, ids[random.below(count(ids))]);
  const std::vector<int> free = sketch.freeNodes();
  const int node = free.at(random.below(count(free)));
  if (kind == 0) sketch.drawing.dragNode(node, somewhereNear(random, sketch.at(node)));
  if (kind < 2) return sketch.drawing.moveNode(node, somewhereNear(random, sketch.at(node)));
  std::vector<int> members = sketch.nodesIn({sketch.at(node), 110});
  if (count(members) < 2) members.push_back((node + 1) % sketch.network.nodeCount());
  return sketch.drawing.cluster(members, {}, Solver::Refined, static_cast<View>(random.below(5) % 3)).change;
}

TEST(RoutedDrawing, IsSoundAndTheSameEachTimeItIsBuilt) {
  for (int seed = 1; seed <= 6; ++seed) {
    SCOPED_TRACE(testing::Message() << "seed " << seed);
    Random random(seed);
    Random again(seed);
    const RoutedSketch sketch(random);
    expectSoundRoutes(sketch.state(), false);
    EXPECT_EQ(toJson(RoutedSketch(again).state()), toJson(sketch.state()));
  }
}

TEST(RoutedDrawing, StaysStraightAtAScaleTooSmallToRoute) {
  const Network network(3, {0}, {2});
  for (const double unit : {kMinRoutedUnit, 1e-120}) {
    DrawingBuilder builder(network, {{0, 0}, {5 * unit, 0}, {10 * unit, 0}}, unit);
    builder.route({});
    while (builder.advance() < 1) {
    }
    ASSERT_EQ(builder.state().isRouted(), unit == kMinRoutedUnit);
    if (!builder.state().isRouted()) continue;
    EXPECT_GT(distanceToPath({5 * unit, 0}, drawnPaths(builder.state())[0]), 0.1 * unit);
  }
}

class RoutedEdits : public testing::TestWithParam<int> {};

TEST_P(RoutedEdits, KeepRoutesSoundAndCanBeUndoneAndSaved) {
  Random random(GetParam());
  RoutedSketch sketch(random);
  for (int step = 0; step < 16; ++step) {
    SCOPED_TRACE(testing::Message() << "step " << step);
    const std::string before = toJson(sketch.state());
    const auto pathsBefore = drawnPaths(sketch.state());
    Change change = editRouted(sketch, random);
    expectSoundRoutes(sketch.state(), true);
    const std::string after = toJson(sketch.state());
    const auto pathsAfter = drawnPaths(sketch.state());
    sketch.drawing.swap(change);
    ASSERT_EQ(toJson(sketch.state()), before);
    ASSERT_TRUE(drawnPaths(sketch.state()) == pathsBefore);
    sketch.drawing.swap(change);
    ASSERT_EQ(toJson(sketch.state()), after);
    const State reopened = fromJson(sketch.network, after);
    ASSERT_EQ(toJson(reopened), after);
    ASSERT_TRUE(drawnPaths(reopened) == pathsAfter);
  }
}

// With the last two, a node comes to stand at the very edge of a strand.
INSTANTIATE_TEST_SUITE_P(Seeds, RoutedEdits, testing::Values(1, 2, 3, 4, 5, 22, 50));

TEST(RoutedDrawing, NodesThatCoincideOrLineUpCanBeEditedAndSaved) {
  Random random(3);
  Sketch sketch = randomSketch(random, 40, true);
  std::vector<Point> positions(40);
  for (int node = 0; node < 40; ++node) positions[node] = sketch.at(node);
  DrawingBuilder builder(sketch.network, positions, kLayoutUnit);
  builder.route({});
  while (builder.advance() < 1) {
  }
  sketch.drawing.adopt(builder.state());
  for (int step = 0; step < 20; ++step) {
    SCOPED_TRACE(testing::Message() << "step " << step);
    editRouted(sketch, random);
    const std::string text = toJson(sketch.state());
    const State reopened = fromJson(sketch.network, text);
    ASSERT_EQ(toJson(reopened), text);
    for (const std::vector<Point>& path : drawnPaths(reopened)) expectClearOfDiscs(reopened, path);
  }
}

TEST(RoutedDrawing, ACancelledDragLeavesNoTrace) {
  Random random(1);
  RoutedSketch sketch(random);
  const std::string before = toJson(sketch.state());
  // The frames lie on other clusters, as those of a real drag do.
  for (const Point to : {Point{330, 20}, Point{300, 0}, Point{600, 30}}) sketch.drawing.dragCluster(0, to);
  EXPECT_NE(toJson(sketch.state()), before);
  sketch.drawing.takeUpdate();
  sketch.drawing.cancelDrag();
  EXPECT_EQ(toJson(sketch.state()), before);
  for (const Point to : {Point{0, 0}, sketch.at(33), Point{330, 90}}) sketch.drawing.dragNode(32, to);
  EXPECT_NE(toJson(sketch.state()), before);
  sketch.drawing.takeUpdate();
  sketch.drawing.cancelDrag();
  EXPECT_EQ(toJson(sketch.state()), before);
}

TEST(RoutedDrawing, RoutesFarFromAnEditHoldStill) {
  for (int seed = 1; seed <= 6; ++seed) {
    Random random(seed);
    RoutedSketch sketch(random);
    const int node = RoutedSketch::kFirstLoner + seed;
    const Point to = sketch.at(node) + Point{20, 10};
    const auto before = drawnPaths(sketch.state());
    if (seed % 2 == 0) {
      for (const double x : {5, 10}) sketch.drawing.dragNode(node, sketch.at(node) + Point{x, 0});
    }
    sketch.drawing.moveNode(node, to);
    const auto after = drawnPaths(sketch.state());
    int far = 0;
    for (int tie = 0; tie < count(before); ++tie) {
      if (before[tie].empty() || distanceToPath(to, before[tie]) < 2 * kLayoutUnit) continue;
      ++far;
      EXPECT_TRUE(after[tie] == before[tie]) << "seed " << seed << ", tie " << tie;
    }
    EXPECT_GT(far, 20);
  }
}

TEST(RoutedDrawing, LeavesStandByTheirArcsAndMoveWithTheirRing) {
  Random random(2);
  RoutedSketch sketch(random);
  const std::vector<int> leaves = leavesInFan(sketch.state(), 3);
  ASSERT_EQ(leaves, (std::vector{30, 31}));
  const auto paths = drawnPaths(sketch.state());
  for (const int leaf : leaves) {
    const std::vector<Point>& path = paths[sketch.network.tiesAt(leaf)[0]];
    EXPECT_EQ(count(path), 2);
    EXPECT_LT(distance(path.front(), path.back()), 1.5 * kLayoutUnit);
  }
  const std::array before{sketch.at(30), sketch.at(31), sketch.at(29)};
  const Point centre = sketch.drawing.existing(3).disc.centre;
  const Point shift{150, 200};
  sketch.drawing.dragCluster(3, centre + shift * 0.5);
  EXPECT_LT(distance(sketch.at(30), before[0] + shift * 0.5), 1e-9);
  sketch.drawing.moveCluster(3, centre + shift);
  EXPECT_LT(distance(sketch.at(30), before[0] + shift), 1e-9);
  EXPECT_LT(distance(sketch.at(31), before[1] + shift), 1e-9);
  EXPECT_EQ(sketch.at(29), before[2]);

  // One that has been taken out of the fan stays where it was put.
  sketch.drawing.moveNode(30, {-300, 700});
  sketch.drawing.moveCluster(3, centre);
  EXPECT_EQ(sketch.at(30), (Point{-300, 700}));
  EXPECT_LT(distance(sketch.at(31), before[1]), 1e-9);
}

}  // namespace
}  // namespace chordlink
