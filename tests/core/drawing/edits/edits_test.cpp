#include <gtest/gtest.h>

#include "core/error.hpp"
#include "tests/core/drawing/sketch.hpp"

namespace chordlink {
namespace {

int pick(Random& random, const std::vector<int>& items) { return items[random.below(count(items))]; }

Point near(Random& random, Point at) {
  return at + Point{random.between(-150, 150), random.between(-150, 150)};
}

/** Nodes near one another, whether free or in clusters, with or without a circle. */
Change makeCluster(Sketch& sketch, Random& random) {
  const int seed = random.below(sketch.network.nodeCount());
  const Circle circle{sketch.at(seed), random.between(30, 110)};
  std::vector<int> members{seed, (seed + 1) % sketch.network.nodeCount()};
  if (random.below(4) > 0 && count(sketch.nodesIn(circle)) >= 2) members = sketch.nodesIn(circle);
  return sketch.drawing
      .cluster(members, random.below(2) == 0 ? std::optional(circle) : std::nullopt,
               static_cast<Solver>(random.below(2)), static_cast<View>(random.below(5) % 3))
      .change;
}

Change editCluster(Sketch& sketch, Random& random, int id) {
  Drawing& drawing = sketch.drawing;
  const Cluster cluster = drawing.existing(id);
  const int node = random.below(sketch.network.nodeCount());
  switch (random.below(8)) {
    case 0:
      return drawing.dissolveAll({id});
    case 1:
      return drawing.setSolver(id, static_cast<Solver>(random.below(2)));
    case 2:
      return drawing.removeFromCluster(
          id, pick(random, cluster.members),
          random.below(2) == 0 ? std::optional(near(random, cluster.disc.centre)) : std::nullopt);
    case 3:
      return sketch.state().nodes[node].cluster == id ? drawing.removeFromCluster(id, node, {})
                                                      : drawing.addToCluster(id, node);
    case 4:
    case 5:
      for (int frame = random.below(4); frame > 0; --frame)
        drawing.dragCluster(id, near(random, cluster.disc.centre));
      return drawing.moveCluster(id, near(random, cluster.disc.centre));
    default:
      return drawing.setViews({{id, static_cast<View>(random.below(4) % 3)}});
  }
}

Change editAtRandom(Sketch& sketch, Random& random) {
  const int kind = random.below(10);
  if (kind < 2 && !sketch.freeNodes().empty()) {
    const int node = pick(random, sketch.freeNodes());
    for (int frame = random.below(3); frame > 0; --frame)
      sketch.drawing.dragNode(node, near(random, sketch.at(node)));
    return sketch.drawing.moveNode(node, near(random, sketch.at(node)));
  }
  if (kind < 4 || sketch.clusterIds().empty()) return makeCluster(sketch, random);
  return editCluster(sketch, random, pick(random, sketch.clusterIds()));
}

class EditSequence : public testing::TestWithParam<int> {};

TEST_P(EditSequence, KeepsTheRulesAndCanBeUndoneAndSaved) {
  Random random(GetParam());
  Sketch sketch = randomSketch(random, 50, GetParam() % 3 == 0);
  std::string before = toJson(sketch.state());
  for (int step = 0; step < 60; ++step) {
    SCOPED_TRACE(step);
    Change change = editAtRandom(sketch, random);
    ASSERT_EQ(brokenRule(sketch.state()), "");
    const std::string after = toJson(sketch.state());
    sketch.drawing.swap(change);
    ASSERT_EQ(toJson(sketch.state()), before);
    sketch.drawing.swap(change);
    ASSERT_EQ(toJson(sketch.state()), after);
    ASSERT_EQ(toJson(fromJson(sketch.network, after)), after);
    before = after;
  }
}

INSTANTIATE_TEST_SUITE_P(Seeds, EditSequence, testing::Range(1, 25));

TEST(Edits, ManyClustersChangeAtOnceWithinTheRules) {
  for (int seed = 1; seed <= 12; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Sketch sketch = randomSketch(random, 80, seed % 3 == 0);
    for (int round = 0; round < 8; ++round) {
      for (int made = 0; made < 2; ++made) makeCluster(sketch, random);
      std::map<int, View> views;
      for (const int id : sketch.clusterIds()) views[id] = static_cast<View>(std::min(2, random.below(4)));
      sketch.drawing.setViews(views);
      ASSERT_EQ(brokenRule(sketch.state()), "");
    }
    sketch.drawing.dissolveAll(sketch.clusterIds());
    EXPECT_EQ(count(sketch.freeNodes()), 80);
  }
}

TEST(Edits, AllComeBackFromCollapseAsTheyWere) {
  Random random(4);
  Sketch sketch = randomSketch(random, 120, false);
  while (sketch.clusterIds().size() < 8) makeCluster(sketch, random);
  const auto showAll = [&](View view) {
    std::map<int, View> views;
    for (const int id : sketch.clusterIds()) views[id] = view;
    sketch.drawing.setViews(views);
  };
  showAll(View::Chord);
  const std::string before = toJson(sketch.state());
  showAll(View::Collapsed);
  showAll(View::Chord);
  EXPECT_EQ(toJson(sketch.state()), before);
}

TEST(Edits, ARunOfChangesIsUndoneBackwardsAndRedoneForwards) {
  Random random(3);
  Sketch sketch = randomSketch(random, 50, false);
  const std::string before = toJson(sketch.state());
  std::vector<Change> changes(8);
  for (Change& change : changes) change = editAtRandom(sketch, random);
  const std::string after = toJson(sketch.state());
  ASSERT_NE(after, before);
  for (int step = 7; step >= 0; --step) sketch.drawing.swap(changes[step]);
  EXPECT_EQ(toJson(sketch.state()), before);
  for (Change& change : changes) sketch.drawing.swap(change);
  EXPECT_EQ(toJson(sketch.state()), after);
}

TEST(Edits, UndoCancelsADrag) {
  Sketch sketch({{0, 0}, {30, 0}}, {{0, 1}});
  const std::string before = toJson(sketch.state());
  Change change = sketch.drawing.moveNode(0, {5, 5});
  sketch.drawing.dragNode(1, {90, 90});
  sketch.drawing.swap(change);
  EXPECT_EQ(toJson(sketch.state()), before);
}

TEST(Edits, ARefusedEditChangesNothing) {
  Sketch sketch({{0, 0}, {30, 0}, {200, 0}}, {{0, 1}, {1, 2}});
  Drawing& drawing = sketch.drawing;
  const int id = drawing.cluster({0, 1}, {}, Solver::Paper, View::Chord).id;
  const std::string before = toJson(sketch.state());
  EXPECT_THROW(drawing.cluster({2, 2}, {}, Solver::Paper, View::Chord), Error);
  EXPECT_THROW(drawing.cluster({1, 2}, Circle{{}, -1}, Solver::Paper, View::Chord), Error);
  EXPECT_THROW(drawing.addToCluster(id, 0), Error);
  EXPECT_THROW(drawing.removeFromCluster(id, 2, {}), Error);
  EXPECT_THROW(drawing.moveNode(0, {5, 5}), Error);
  EXPECT_THROW(drawing.moveNode(2, {NAN, 5}), Error);
  EXPECT_THROW(drawing.moveCluster(-1, {5, 5}), Error);
  EXPECT_EQ(toJson(sketch.state()), before);
}

TEST(Edits, ASmallEditReportsOnlyWhatItTouched) {
  Random random(5);
  Sketch sketch = randomSketch(random, 400, false);
  sketch.drawing.takeUpdate();
  sketch.drawing.moveNode(7, {-50, -50});
  const SceneUpdate update = sketch.drawing.takeUpdate();
  EXPECT_EQ(update.nodes, (std::vector<double>{7, -50, -50, kNoCluster}));
  EXPECT_EQ(update.links.size(), 5 * sketch.network.tiesAt(7).size());
}

TEST(SavedState, DamageIsRefusedOrHarmless) {
  Random random(11);
  Sketch sketch = randomSketch(random, 24, false);
  while (sketch.clusterIds().size() < 3) editAtRandom(sketch, random);
  const std::string whole = toJson(sketch.state());
  const std::string letters = "0123456789-,.e[]\"";
  int opened = 0;
  for (int trial = 0; trial < 400; ++trial) {
    std::string text = whole;
    text[random.below(count(text))] = letters[random.below(count(letters))];
    Drawing drawing(sketch.network);
    try {
      drawing.adopt(fromJson(sketch.network, text));
    } catch (const Error& error) {
      EXPECT_EQ(error.fault, Fault::DamagedState);
      continue;
    }
    // The sanitizers judge what follows.
    ++opened;
    for (int id = 0; id < drawing.state().clusters.size(); ++id) {
      if (drawing.state().clusters[id].exists()) drawing.moveCluster(id, {100.0 * id, 0});
    }
    drawing.takeUpdate();
  }
  EXPECT_GT(opened, 50);
  EXPECT_LT(opened, 350);
}

}  // namespace
}  // namespace chordlink
