#include <gtest/gtest.h>

#include <algorithm>

#include "core/drawing/straight/links.hpp"
#include "tests/core/drawing/sketch.hpp"

namespace chordlink {
namespace {

constexpr Circle kLeft{{130, 200}, 105};
constexpr Circle kRight{{370, 200}, 105};

int select(Sketch& sketch, const Circle& circle, Solver solver) {
  return sketch.drawing.cluster(sketch.nodesIn(circle), circle, solver, View::Chord).id;
}

/** Whether some segment has one end at the other's, and holds the other's second end. */
bool isPartOfAny(const std::array<double, 4>& part, const std::vector<std::array<double, 4>>& segments) {
  return std::any_of(segments.begin(), segments.end(), [&](const auto& whole) {
    const Point from{whole[0], whole[1]};
    const Point to{whole[2], whole[3]};
    const auto holds = [&](Point point) {
      return distance(from, point) + distance(point, to) - distance(from, to) < 1e-4;
    };
    const Point first{part[0], part[1]};
    const Point second{part[2], part[3]};
    return holds(first) && holds(second) && (first == from || first == to || second == from || second == to);
  });
}

class Stability : public testing::TestWithParam<int> {
 protected:
  Random random{static_cast<std::uint64_t>(GetParam())};
  Sketch sketch = randomSketch(random, 70, false);
};

TEST_P(Stability, ACircularSelectionOnlyShortensLinks) {
  for (const Circle& circle : {kLeft, kRight}) {
    const State before = sketch.state();
    const auto segments = sketch.segments();
    select(sketch, circle, Solver::Paper);
    for (int node = 0; node < before.nodes.size(); ++node) EXPECT_EQ(sketch.at(node), before.nodes[node].at);
    for (const auto& segment : sketch.segments()) EXPECT_TRUE(isPartOfAny(segment, segments));
  }
}

TEST_P(Stability, ASecondClusterLeavesTheFirstsRimAlone) {
  const int first = select(sketch, kLeft, Solver::Refined);
  const Rim rim = sketch.state().clusters[first].rim;
  select(sketch, kRight, Solver::Refined);
  EXPECT_EQ(sketch.state().clusters[first].rim, rim);
}

TEST_P(Stability, TheSameDiagramComesBackFromOtherViews) {
  select(sketch, kRight, Solver::Refined);
  const int id = select(sketch, kLeft, Solver::Refined);
  const Rim rim = sketch.state().clusters[id].rim;
  for (const View view : {View::Collapsed, View::Matrix}) {
    sketch.drawing.setViews({{id, view}});
    sketch.drawing.setViews({{id, View::Chord}});
    EXPECT_EQ(sketch.state().clusters[id].rim, rim);
  }
}

TEST_P(Stability, ArcsRarelyChangeDuringADrag) {
  const int id = select(sketch, kLeft, Solver::Refined);
  const std::string before = toJson(sketch.state());
  int changes = 0;
  for (int frame = 1; frame <= 60; ++frame) {
    const Rim rim = sketch.state().clusters[id].rim;
    sketch.drawing.dragCluster(id, kLeft.centre + Point{-2.0 * frame, 0});
    changes += static_cast<int>(!(sketch.state().clusters[id].rim == rim));
  }
  EXPECT_LE(changes, 10);
  sketch.drawing.cancelDrag();
  EXPECT_EQ(toJson(sketch.state()), before);
}

TEST_P(Stability, ThePushClearsTheDiscFadesAndKeepsTheRadialOrder) {
  std::vector<int> members = sketch.nodesIn({{200, 200}, 90});
  members.resize(members.size() / 2 + 1);
  const State before = sketch.state();
  const Circle disc =
      sketch.drawing.existing(sketch.drawing.cluster(members, {}, Solver::Paper, View::Chord).id).disc;

  Point barycentre;
  for (const int member : members) barycentre = barycentre + before.nodes[member].at * (1.0 / count(members));
  EXPECT_LT(distance(barycentre, disc.centre), 1e-9);

  std::vector<std::pair<double, double>> distances;
  for (const int node : sketch.freeNodes()) {
    distances.emplace_back(distance(disc.centre, before.nodes[node].at),
                           distance(disc.centre, sketch.at(node)));
    EXPECT_NEAR(
        signedTurn(bearing(disc.centre, before.nodes[node].at) - bearing(disc.centre, sketch.at(node))), 0,
        1e-9);
  }
  std::sort(distances.begin(), distances.end());
  ASSERT_LT(distances[0].first, disc.radius);
  EXPECT_GT(distances[0].second, disc.radius);
  for (int i = 1; i < count(distances); ++i) {
    EXPECT_GT(distances[i].second, distances[i - 1].second);
    EXPECT_LE(distances[i].second - distances[i].first,
              distances[i - 1].second - distances[i - 1].first + 1e-9);
  }
}

TEST_P(Stability, LinksAttachAtTheirRowsAndDoNotCrossTheMatrix) {
  const int other = select(sketch, kRight, Solver::Refined);
  const int id = select(sketch, kLeft, Solver::Refined);
  sketch.drawing.setViews({{id, View::Matrix}});
  sketch.drawing.setViews({{other, static_cast<View>(GetParam() % 3)}});
  const double half = kMatrixHalfSide * kLeft.radius;
  const int size = count(sketch.state().clusters[id].members);
  for (const TieEnd end : sketch.state().outerEnds(id)) {
    const auto points = linkPoints(sketch.state(), end.tie);
    const Point pin = points[end.side] - kLeft.centre;
    const double row = half * ((2.0 * sketch.state().nodes[sketch.state().nodeAt(end)].row + 1) / size - 1);
    EXPECT_LT(std::min(std::abs(pin.x - row), std::abs(pin.y - row)), 1e-9);
    for (int step = 0; step <= 100; ++step) {
      const Point on = pin + (points[1 - end.side] - points[end.side]) * (step / 100.0);
      ASSERT_GE(std::max(std::abs(on.x), std::abs(on.y)), half);
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Seeds, Stability, testing::Range(1, 7));

TEST(Clearing, NothingMovesWhenNothingIntrudes) {
  const Sketch original({{0, 0}, {60, 0}, {30, 32}, {200, 0}}, {{0, 1}, {1, 2}, {2, 3}});
  Sketch sketch({{0, 0}, {60, 0}, {30, 32}, {200, 0}}, {{0, 1}, {1, 2}, {2, 3}});
  sketch.drawing.cluster({0, 1}, {}, Solver::Paper, View::Chord);
  for (int node = 0; node < 4; ++node) EXPECT_EQ(sketch.at(node), original.at(node));
}

TEST(Clearing, AClusterDroppedOnAnotherMovesItWhole) {
  Sketch sketch({{0, 0}, {50, 0}, {300, 0}, {350, 10}}, {{0, 1}, {1, 2}, {2, 3}});
  const int dropped = sketch.drawing.cluster({0, 1}, {}, Solver::Paper, View::Chord).id;
  const int hit = sketch.drawing.cluster({2, 3}, {}, Solver::Paper, View::Chord).id;
  const Point centre = sketch.drawing.existing(hit).disc.centre;
  sketch.drawing.moveCluster(dropped, centre);
  EXPECT_EQ(sketch.drawing.existing(dropped).disc.centre, centre);
  EXPECT_LT(distance(sketch.at(3) - sketch.at(2), {50, 10}), 1e-9);
  EXPECT_EQ(brokenRule(sketch.state()), "");
}

}  // namespace
}  // namespace chordlink
