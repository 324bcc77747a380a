#include "core/chains/transfers.hpp"

#include <algorithm>

#include "core/ranking.hpp"

namespace chordlink::chains {

Departures::Departures(const Transfers& transfers, const std::vector<int>& edges) : transfers_(&transfers) {
  const std::vector<int> byTime =
      ranking(count(edges), [&](int each) { return transfers.times[edges[each]]; });
  edges_ = Csr<int>(transfers.nodeCount, [&](auto add) {
    for (const int index : byTime) {
      const int edge = edges[index];
      if (transfers.sources[edge] != transfers.targets[edge]) add(transfers.sources[edge], edge);
    }
  });
}

std::span<const int> Departures::after(int edge) const {
  const std::vector<double>& times = transfers_->times;
  const std::span<const int> row = from(transfers_->targets[edge]);
  const double last = times[edge] + transfers_->maxGap;
  const auto begin =
      std::partition_point(row.begin(), row.end(), [&](int next) { return times[next] < times[edge]; });
  const auto end = std::partition_point(begin, row.end(), [&](int next) { return times[next] <= last; });
  return row.subspan(begin - row.begin(), end - begin);
}

// A breadth-first search over edges, since when a node is reached decides where one can go on to. Taken edges
// are jumped over with a disjoint-set forest, so that a hub's row is not walked once for each edge that
// reaches it.
Reach follow(const Transfers& transfers, const std::vector<int>& starts, int maxSteps) {
  const Departures departures(transfers, sequence(count(transfers.sources)));
  const std::vector<int>& all = departures.all();
  Reach reach{{}, std::vector<int>(transfers.sources.size(), kUnreached)};
  std::vector<int> nextFree = sequence(count(all) + 1);
  const auto firstFreeFrom = [&](int at) {
    while (nextFree[at] != at) at = nextFree[at] = nextFree[nextFree[at]];
    return at;
  };
  // By edge, the least weight along its chain.
  std::vector<double> widths = transfers.weights;
  const auto take = [&](std::span<const int> edges, int previous) {
    const int begin = static_cast<int>(edges.data() - all.data());
    for (int at = firstFreeFrom(begin); at < begin + count(edges); at = firstFreeFrom(at)) {
      nextFree[at] = at + 1;
      reach.previous[all[at]] = previous;
      if (previous >= 0) widths[all[at]] = std::min(widths[all[at]], widths[previous]);
      reach.order.push_back(all[at]);
    }
  };
  if (maxSteps < 1) return reach;
  for (const int start : starts) take(departures.from(start), kFirstStep);
  for (int step = 1, head = 0; head < count(reach.order); ++step) {
    const std::vector<int> level(reach.order.begin() + head, reach.order.end());
    for (const int index : ranking(count(level), [&](int each) { return -widths[level[each]]; })) {
      reach.order[head++] = level[index];
      if (step < maxSteps) take(departures.after(level[index]), level[index]);
    }
  }
  return reach;
}

std::vector<double> passedOn(const Transfers& transfers) {
  const auto& [nodeCount, sources, targets, weights, times, maxGap] = transfers;
  const Departures departures(transfers, sequence(count(sources)));
  const Transfers reversed{nodeCount, targets, sources, {}, times};
  const Departures arrivals(reversed, sequence(count(sources)));
  std::vector<double> shares(nodeCount);
  for (int node = 0; node < nodeCount; ++node) {
    const std::span<const int> receipts = arrivals.from(node);
    double received = 0;
    for (const int edge : receipts) received += std::max(0.0, weights[edge]);
    // What is left of each receipt so far, and its time.
    std::vector<std::pair<double, double>> held;
    double passed = 0;
    int next = 0;
    for (const int payment : departures.from(node)) {
      for (; next < count(receipts) && times[receipts[next]] <= times[payment]; ++next) {
        held.emplace_back(std::max(0.0, weights[receipts[next]]), times[receipts[next]]);
      }
      double due = weights[payment];
      while (due > 0 && !held.empty() && times[payment] <= held.back().second + maxGap) {
        const double part = std::min(due, held.back().first);
        due -= part;
        passed += part;
        if ((held.back().first -= part) <= 0) held.pop_back();
      }
    }
    shares[node] = received > 0 ? std::min(1.0, passed / received) : 0;
  }
  return shares;
}

}  // namespace chordlink::chains
