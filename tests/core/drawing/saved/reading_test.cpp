#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "core/drawing/saved/saved.hpp"
#include "core/error.hpp"
#include "tests/core/drawing/routed/routed_sketch.hpp"

namespace chordlink {
namespace {

class SavedRoutes : public testing::Test {
 protected:
  [[nodiscard]] Json with(const std::string& path, const Json& value) const {
    Json changed = whole;
    changed[Json::json_pointer(path)] = value;
    return changed;
  }

  [[nodiscard]] bool isRefused(const Json& document) const {
    try {
      fromJson(sketch.network, document.dump());
    } catch (const Error& error) {
      return error.fault == Fault::DamagedState;
    }
    return false;
  }

  /** What opens must survive edits, which the sanitizers judge, and be drawn at real places. */
  void expectRefusedOrHarmless(const Json& document) const {
    if (isRefused(document)) return;
    Drawing drawing(sketch.network);
    drawing.adopt(fromJson(sketch.network, document.dump()));
    drawing.takeUpdate();
    drawing.moveNode(RoutedSketch::kFirstLoner, {150, 100});
    drawing.moveCluster(0, {-20, 10});
    const std::vector<double> paths = drawing.takeUpdate().paths;
    EXPECT_TRUE(std::all_of(paths.begin(), paths.end(), [](double value) { return std::isfinite(value); }));
  }

  Random random{1};
  RoutedSketch sketch{random};
  Json whole = Json::parse(toJson(sketch.state()));
};

TEST_F(SavedRoutes, MissingPartsAndWrongCountsAreRefused) {
  ASSERT_FALSE(isRefused(whole));
  for (const Json& value : {Json(), Json(3), Json::array(), Json::object()})
    EXPECT_TRUE(isRefused(with("/routes", value))) << value;
  for (const std::string name : {"pitch", "lanes", "tracks", "bundles"}) {
    SCOPED_TRACE(name);
    Json changed = whole;
    changed["routes"].erase(name);
    EXPECT_TRUE(isRefused(changed));
    EXPECT_TRUE(isRefused(with("/routes/" + name, "many")));
    if (name == "pitch") continue;
    Json list = whole["routes"][name];
    list.erase(list.size() - 1);
    EXPECT_TRUE(isRefused(with("/routes/" + name, list)));
    EXPECT_TRUE(isRefused(with("/routes/" + name + "/-", 1)));
  }
  EXPECT_TRUE(isRefused(with("/routes/lanes", Json::array())));
  EXPECT_TRUE(isRefused(with("/routes/tracks/0", whole["routes"]["lanes"][2].get<int>() + 1)));
  EXPECT_TRUE(isRefused(with("/routes/lanes/0", 0)));
  EXPECT_TRUE(isRefused(with("/routes/lanes/2", 0)));
  EXPECT_TRUE(isRefused(with("/routes/pitch", 0)));
}

TEST_F(SavedRoutes, BundlesThatDoNotFitTheTiesAreRefused) {
  const int ties = sketch.state().links.size();
  int inner = 0;
  while (sketch.state().isLink(inner)) ++inner;
  const int link = sketch.network.tiesAt(RoutedSketch::kFirstLeaf)[0];
  const int elsewhere = sketch.network.tiesAt(RoutedSketch::kFirstLeaf + 1)[0];
  const auto refuses = [&](const std::vector<int>& bundles) {
    return isRefused(with("/routes/bundles", bundles));
  };
  ASSERT_FALSE(refuses({1, link, 0, 2, 0, 0, 9, 9}));
  for (const int tie : {-1, ties, inner}) EXPECT_TRUE(refuses({1, tie, 0, 2, 0, 0, 9, 9})) << tie;
  for (const int tie : {link, elsewhere}) EXPECT_TRUE(refuses({2, link, 0, tie, 1, 2, 0, 0, 9, 9})) << tie;
  EXPECT_TRUE(refuses({1, link, 0, 2, 0, 0, 9, 9, 1, link, 0, 2, 0, 0, 9, 9}));
  for (const int strands : {-1, 0, 2, 2'000'000'000}) EXPECT_TRUE(refuses({strands, link, 0, 2, 0, 0, 9, 9}));
  for (const int points : {-1, 0, 1, 3, 2'000'000'000})
    EXPECT_TRUE(refuses({1, link, 0, points, 0, 0, 9, 9}));
  EXPECT_TRUE(refuses({0, 2, 0, 0, 9, 9}));
  EXPECT_TRUE(refuses({1, link, 0, 1, 0, 0}));
}

TEST_F(SavedRoutes, WhatIsNoNumberOrAHugeOneIsRefused) {
  for (const char* place : {"pitch", "lanes/0", "lanes/1", "lanes/2", "tracks/0", "bundles/0", "bundles/1",
                            "bundles/2", "bundles/20"}) {
    // NaN is written as null.
    for (const Json& value : {Json(std::nan("")), Json("NaN"), Json(1e300), Json(-1e300), Json(UINT64_MAX)})
      EXPECT_TRUE(isRefused(with(std::string("/routes/") + place, value))) << place << " " << value;
  }
}

TEST_F(SavedRoutes, ExtremeLengthsAreRefusedOrHarmless) {
  for (const char* place : {"/routes/pitch", "/routes/lanes/0", "/routes/lanes/3", "/routes/bundles/2",
                            "/clusters/1/disc/2", "/clusters/1/disc/0", "/positions/66", "/unit"}) {
    for (const double value : {1e-300, 1e-30, 1e15}) {
      SCOPED_TRACE(testing::Message() << place << " " << value);
      expectRefusedOrHarmless(with(place, value));
    }
  }
}

TEST_F(SavedRoutes, RandomDamageIsRefusedOrHarmless) {
  for (int trial = 0; trial < 30; ++trial) {
    Json changed = whole;
    Json& list = changed["routes"][std::array{"lanes", "tracks", "bundles"}[trial % 3]];
    list[random.below(count(list))] = trial % 2 == 0 ? random.below(4) : random.below(2000) - 500;
    expectRefusedOrHarmless(changed);
  }
}

}  // namespace
}  // namespace chordlink
