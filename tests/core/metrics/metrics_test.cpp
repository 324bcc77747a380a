#include <gtest/gtest.h>

#include <numeric>

#include "core/metrics/betweenness.hpp"
#include "core/metrics/counts.hpp"
#include "core/metrics/page_rank.hpp"
#include "core/random.hpp"

namespace chordlink::metrics {
namespace {

using Values = std::vector<double>;

template <class Metric>
Values finished(Metric metric) {
  double done = 0;
  while (done < 1) {
    const double share = metric.advance();
    EXPECT_GT(share, done);
    done = share;
  }
  return metric.values();
}

void expectNear(const Values& got, const Values& wanted) {
  ASSERT_EQ(got.size(), wanted.size());
  for (int node = 0; node < count(got); ++node) EXPECT_NEAR(got[node], wanted[node], 1e-10) << node;
}

/** A triangle 0 1 2 with a repeated and a returned edge, a tail 2 3 with a loop, and a lone node. */
Edges kite(bool directed) {
  return {5, {0, 0, 1, 1, 2, 2, 3}, {1, 1, 0, 2, 0, 3, 3}, {1, 2, 4, 8, 16, -32, 64}, directed};
}

Edges randomEdges(int nodeCount, int edgeCount, bool directed, int seed) {
  Random random(seed);
  Edges edges{nodeCount, {}, {}, Values(edgeCount, 1), directed};
  for (int edge = 0; edge < edgeCount; ++edge) {
    edges.sources.push_back(random.below(nodeCount));
    edges.targets.push_back(random.below(nodeCount));
  }
  return edges;
}

/** The definition, from the lengths and numbers of the shortest paths between all pairs. */
Values betweennessByPairs(const Edges& edges) {
  const int n = edges.nodeCount;
  const Csr<int> next = edges.neighbours(!edges.directed);
  std::vector<Values> length(n, Values(n, 2 * n));
  std::vector<Values> paths(n, Values(n));
  for (int from = 0; from < n; ++from) {
    length[from][from] = 0;
    paths[from][from] = 1;
    for (int steps = 0; steps < n; ++steps) {
      for (int node = 0; node < n; ++node) {
        for (const int to : next[node]) {
          if (length[from][node] != steps || length[from][to] <= steps) continue;
          length[from][to] = steps + 1;
          paths[from][to] += paths[from][node];
        }
      }
    }
  }
  Values values(n);
  for (int via = 0; via < n; ++via) {
    for (int from = 0; from < n; ++from) {
      for (int to = 0; to < n; ++to) {
        if (via != from && via != to && length[from][via] + length[via][to] == length[from][to])
          values[via] += paths[from][via] * paths[via][to] / paths[from][to] / ((n - 1) * (n - 2));
      }
    }
  }
  return values;
}

TEST(Metrics, DegreeCountsDistinctNeighbours) { EXPECT_EQ(degrees(kite(true)), (Values{2, 2, 3, 1, 0})); }

TEST(Metrics, StrengthAddsRepeatsAndLeavesLoopsOut) {
  EXPECT_EQ(strengths(kite(true), Way::Out), (Values{3, 12, -16, 0, 0}));
  EXPECT_EQ(strengths(kite(true), Way::In), (Values{20, 3, 8, -32, 0}));
  const Values both{23, 15, -8, -32, 0};
  EXPECT_EQ(strengths(kite(true), Way::Both), both);
  for (const Way way : {Way::Both, Way::Out, Way::In}) EXPECT_EQ(strengths(kite(false), way), both);
}

TEST(Metrics, CoreNumbersPeelFromTheOutside) {
  EXPECT_EQ(coreNumbers(kite(true)), (Values{2, 2, 2, 1, 0}));
  // A clique of four, and a hub of higher degree that hangs from it.
  const Edges edges{8, {0, 0, 0, 1, 1, 2, 3, 4, 4, 4}, {1, 2, 3, 2, 3, 3, 4, 5, 6, 7}, Values(10, 1), false};
  EXPECT_EQ(coreNumbers(edges), (Values{3, 3, 3, 3, 1, 1, 1, 1}));
}

TEST(Metrics, OtherClustersCountEachOnce) {
  EXPECT_EQ(otherClusters(kite(true), {7, 7, -1, 2, -1}), (Values{0, 0, 2, 0, 0}));
  EXPECT_EQ(otherClusters(kite(true), {7, 7, 2, 2, -1}), (Values{1, 1, 1, 0, 0}));
}

TEST(Metrics, PageRankFollowsPositiveWeights) {
  // Only node 0 passes rank on, so it has just the share that every node gets from jumps.
  const double jump = 1 / 3.85;
  expectNear(finished(PageRank({3, {0, 0, 1, 2}, {1, 2, 0, 2}, {3, 1, -5, 9}, true})),
             {jump, jump * (1 + 0.85 * 0.75), jump * (1 + 0.85 * 0.25)});
  const Values ranks = finished(PageRank(kite(false)));
  EXPECT_NEAR(std::accumulate(ranks.begin(), ranks.end(), 0.0), 1, 1e-12);
}

TEST(Metrics, BetweennessIsAsDefined) {
  for (int seed = 0; seed < 40; ++seed) {
    const Edges edges = randomEdges(20, 8 + seed, seed % 2 == 0, seed);
    expectNear(finished(Betweenness(edges, 20)), betweennessByPairs(edges));
  }
}

TEST(Metrics, SampledBetweennessIsCloseAndRepeats) {
  const Edges edges = randomEdges(600, 900, false, 1);
  const Values exact = finished(Betweenness(edges, 600));
  const Values sampled = finished(Betweenness(edges, 200));
  EXPECT_NE(sampled, exact);
  EXPECT_EQ(sampled, finished(Betweenness(edges, 200)));
  double error = 0;
  for (int node = 0; node < 600; ++node) error += std::abs(sampled[node] - exact[node]);
  EXPECT_LT(error, 0.25 * std::accumulate(exact.begin(), exact.end(), 0.0));
}

TEST(Metrics, TinyGraphsHaveValues) {
  EXPECT_EQ(finished(Betweenness({}, 0)), Values{});
  EXPECT_EQ(finished(PageRank({})), Values{});
  EXPECT_EQ(coreNumbers({}), Values{});
  EXPECT_EQ(finished(Betweenness({2, {0}, {1}, {1}, false}, 2)), (Values{0, 0}));
}

}  // namespace
}  // namespace chordlink::metrics
