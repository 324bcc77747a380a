#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <set>

#include "core/chains/round_trips.hpp"
#include "core/random.hpp"

namespace chordlink::chains {
namespace {

using Chain = std::vector<int>;

Transfers randomTransfers(int seed, int nodeCount, int edgeCount, int days) {
  Random random(seed);
  Transfers transfers{nodeCount, {}, {}, {}, {}, 3};
  const auto below = [&](int limit) { return static_cast<int>(random.unit() * limit); };
  for (int edge = 0; edge < edgeCount; ++edge) {
    transfers.sources.push_back(below(nodeCount));
    transfers.targets.push_back(below(nodeCount));
    transfers.weights.push_back(below(1000) - 20);
    transfers.times.push_back(below(days));
  }
  return transfers;
}

/** Visits every chain of up to `maxSteps`, by trying all edges at each step. */
void forEachChain(const Transfers& all, int maxSteps, const std::function<void(const Chain&)>& visit) {
  std::vector<Chain> pending{{}};
  while (!pending.empty()) {
    const Chain chain = std::move(pending.back());
    pending.pop_back();
    if (!chain.empty()) visit(chain);
    for (int edge = 0; count(chain) < maxSteps && edge < count(all.sources); ++edge) {
      if (all.sources[edge] == all.targets[edge]) continue;
      const double wait = chain.empty() ? 0 : all.times[edge] - all.times[chain.back()];
      if (!chain.empty() && (all.sources[edge] != all.targets[chain.back()] || wait < 0 || wait > all.maxGap))
        continue;
      pending.push_back(chain);
      pending.back().push_back(edge);
    }
  }
}

double lightestOf(const Transfers& all, const Chain& chain) {
  double least = all.weights[chain[0]];
  for (const int edge : chain) least = std::min(least, all.weights[edge]);
  return least;
}

/** The weights of all round trips, the heaviest first. */
std::vector<double> allTrips(const Transfers& all, const TripOptions& options) {
  std::set<std::set<int>> seen;
  std::multiset<double, std::greater<>> weights;
  forEachChain(all, options.maxSteps, [&](const Chain& chain) {
    std::set<int> nodes;
    for (const int edge : chain) nodes.insert(all.sources[edge]);
    const bool isTrip = all.targets[chain.back()] == all.sources[chain[0]] && nodes.size() == chain.size() &&
                        lightestOf(all, chain) > 0 &&
                        (options.through < 0 || nodes.contains(options.through));
    if (isTrip && seen.emplace(chain.begin(), chain.end()).second) weights.insert(lightestOf(all, chain));
  });
  return {weights.begin(), weights.end()};
}

void finish(RoundTrips& search) {
  for (double done = 0; done < 1;) {
    const double share = search.advance();
    ASSERT_GT(share, done);
    done = share;
  }
}

TEST(Chains, FollowReachesWhatSomeChainTakesByTheFewestSteps) {
  for (int seed = 1; seed <= 20; ++seed) {
    const Transfers all = randomTransfers(seed, 12, 70, 15);
    std::vector<int> fewest(all.sources.size());
    forEachChain(all, 3, [&](const Chain& chain) {
      int& steps = fewest[chain.back()];
      if (all.sources[chain[0]] == 0 && (steps == 0 || count(chain) < steps)) steps = count(chain);
    });
    const Reach reach = follow(all, {0}, 3);
    std::vector<int> steps(all.sources.size());
    for (const int edge : reach.order)
      steps[edge] = reach.previous[edge] == kFirstStep ? 1 : steps[reach.previous[edge]] + 1;
    EXPECT_EQ(steps, fewest) << seed;
  }
}

TEST(Chains, FollowPrefersTheHeavierOfTwoShortestChains) {
  const Transfers all{4, {0, 0, 1, 2}, {1, 2, 3, 3}, {1, 9, 50, 8}, {0, 1, 2, 3}, 10};
  const Reach reach = follow(all, {0}, 2);
  EXPECT_EQ(reach.order, (Chain{1, 0, 3, 2}));
}

TEST(Chains, TheHeaviestRoundTripsAreThoseOfAFullSearch) {
  int found = 0;
  for (int seed = 1; seed <= 12; ++seed) {
    // With one day, no trip takes any time.
    const Transfers all = randomTransfers(seed, seed % 4 == 0 ? 50 : 14, 150, seed % 4 == 0 ? 1 : 20);
    const TripOptions options{.through = seed % 3 - 1, .maxSteps = 4, .maxTrips = seed % 2 == 0 ? 8 : 1000};
    RoundTrips search(all, options);
    finish(search);
    std::vector<double> wanted = allTrips(all, options);
    wanted.resize(std::min(count(wanted), options.maxTrips));
    std::vector<double> got;
    for (const Chain& trip : search.trips()) got.push_back(lightestOf(all, trip));
    EXPECT_EQ(got, wanted) << seed;
    EXPECT_FALSE(search.isCutShort());
    found += count(got);
  }
  EXPECT_GT(found, 100);
}

TEST(Chains, ASearchThatRunsOutOfWorkSaysSo) {
  RoundTrips search(randomTransfers(1, 14, 150, 1), {.maxTrips = 100'000, .maxWork = 3000});
  finish(search);
  EXPECT_TRUE(search.isCutShort());
  EXPECT_FALSE(search.trips().empty());
}

TEST(Chains, OnlyWhatLeavesSoonAfterItCameIsPassedOn) {
  // Node 1 pays 500 before it has anything, gets 100 twice, and pays 98 a day after the first and 70 too
  // late.
  const Transfers all{3, {1, 0, 1, 0, 1}, {2, 1, 2, 1, 2}, {500, 100, 98, 100, 70}, {0, 1, 2, 10, 14}, 3};
  EXPECT_EQ(passedOn(all), (std::vector<double>{0, 0.49, 0}));
}

}  // namespace
}  // namespace chordlink::chains
