// A circular layout by sifting (Baur and Brandes, 2004): a member is swapped with its neighbour again and
// again, and left where the cost was lowest. The cost here adds the length of the links' lanes to the
// crossings. A swap moves only two arcs, so both terms change locally. Early sweeps add noise to the cost,
// as in annealing, to leave local minima. A sweep costs O(members^3), and the number of sweeps is bounded.
#include "core/rim/whole_rim.hpp"

#include <array>
#include <limits>

#include "core/geometry.hpp"
#include "core/random.hpp"
#include "core/ranking.hpp"
#include "core/rim/angles/assembly.hpp"
#include "core/rim/crossings.hpp"

namespace chordlink {
namespace {

/** The shortest arc. It is 5 pixels on a ring of the usual size, which a pointer can still hit. */
constexpr double kMinArc = 4.2 * kDegree;
constexpr double kGap = 1.2 * kDegree;
/** What a radian of lane costs, in crossings. Chosen by eye: hubs face their bundles, and cliques stay whole.
 */
constexpr double kLaneCost = 3;
/** The cost, for each chord end, if all lay at one point of the rim. It keeps chords from gathering on one
 * side. */
constexpr double kLopsidedCost = 18;
/** Lane lengths are tabulated at so many angles. */
constexpr int kBins = 72;
/** Steps of the inner loop for a full search: about 3 ms. */
constexpr double kWork = 2e6;
constexpr int kMaxSweeps = 60;

/** Each member's share of the circle, its gap included: by size, but never under the shortest arc. */
std::vector<double> sharesOf(const std::vector<double>& sizes, double gap) {
  const int n = count(sizes);
  const double shortest = std::min(kMinArc, 0.6 * kTau / n);
  double angleLeft = kTau - n * gap;
  double sizeLeft = 0;
  for (const double size : sizes) sizeLeft += size;
  std::vector<double> shares(n);
  int membersLeft = n;
  for (const int member : ranking(sizes)) {
    const double fair = sizeLeft > 0 ? angleLeft * sizes[member] / sizeLeft : angleLeft / membersLeft;
    // Even among the shortest arcs, a larger size has a slightly longer one.
    shares[member] = std::max(shortest * (1 + 0.02 * sizes[member] / (sizes[member] + 10)), fair) + gap;
    angleLeft -= shares[member] - gap;
    sizeLeft -= sizes[member];
    --membersLeft;
  }
  return shares;
}

class Sifting {
 public:
  Sifting(const WholeRimProblem& problem, const std::vector<double>& shares)
      : n_(count(shares)),
        shares_(shares),
        adjacent_(n_ * n_),
        laneCosts_(n_ * kBins),
        middles_(n_),
        surplus_(n_),
        ends_(2.0 * count(problem.edges)) {
    for (int bin = 0; bin < kBins; ++bin) directions_[bin] = direction(bin * kTau / kBins);
    for (int member = 0; member < n_; ++member) surplus_[member] = -shares[member] / kTau;
    for (const auto [source, target] : problem.edges) {
      if (source != target) adjacent_[source * n_ + target] = adjacent_[target * n_ + source] = 1;
      for (const int end : {source, target}) surplus_[end] += 1 / ends_;
    }
    for (int member = 0; member < n_; ++member) {
      for (const double exit : problem.exits[member]) {
        for (int bin = 0; bin < kBins; ++bin)
          laneCosts_[member * kBins + bin] += kLaneCost * std::abs(signedTurn(exit - bin * kTau / kBins));
      }
    }
  }

  [[nodiscard]] const std::vector<int>& order() const { return order_; }
  [[nodiscard]] double middleOf(int member) const { return middles_[member]; }

  /** Orders the members by the angles that they want, and turns the ring to suit those that have a weight. */
  void start(const std::vector<double>& wanted, const std::vector<double>& weights) {
    order_ = ranking(wanted);
    double angle = 0;
    for (const int member : order_) {
      middles_[member] = angle + shares_[member] / 2;
      angle += shares_[member];
    }
    align(wanted, weights);
  }

  void align(const std::vector<double>& wanted, const std::vector<double>& weights) {
    Point sum;
    for (int member = 0; member < n_; ++member)
      sum = sum + direction(wanted[member] - middles_[member]) * weights[member];
    rotate(bearing({}, sum));
  }

  void turnForShortLanes() {
    double best = 0;
    double lowest = std::numeric_limits<double>::infinity();
    for (int bin = 0; bin < kBins; ++bin) {
      double cost = 0;
      for (int member = 0; member < n_; ++member)
        cost += laneCost(member, middles_[member] + bin * kTau / kBins);
      if (cost >= lowest - 1e-9) continue;
      lowest = cost;
      best = bin * kTau / kBins;
    }
    rotate(best);
  }

  /** The cost that sifting lowers, but for the crossings. */
  [[nodiscard]] double placementCost() const {
    double lanes = 0;
    Point lean;
    for (const int member : order_) {
      lanes += laneCost(member, middles_[member]);
      lean = lean + pullOf(member);
    }
    return lanes + kLopsidedCost * ends_ * dot(lean, lean);
  }

  /** Each member's place in a depth-first walk, an order in which a tree or a cycle has no crossings. */
  [[nodiscard]] std::vector<double> placesInWalk() const {
    std::vector<double> places(n_, -1);
    std::vector<int> waiting = order_;
    for (int next = 0; !waiting.empty();) {
      const int member = waiting.back();
      waiting.pop_back();
      if (places[member] >= 0) continue;
      places[member] = next++;
      for (const int other : order_) {
        if (adjacent_[member * n_ + other] != 0) waiting.push_back(other);
      }
    }
    return places;
  }

  /** Moves a member up to half way round, in either direction, to where its noisy cost is lowest. */
  void sift(int member, double noise) {
    const int home = static_cast<int>(std::find(order_.begin(), order_.end(), member) - order_.begin()) + n_;
    lean_ = {};
    for (const int each : order_) lean_ = lean_ + pullOf(each);
    int at = home;
    double cost = 0;
    const auto moveTo = [&](int goal) {
      for (; at < goal; ++at) cost += swapWithNext(at);
      for (; at > goal; --at) cost += swapWithNext(at - 1);
    };
    int best = home;
    double lowest = noise * random_.unit() - 1e-6;
    for (int goal = home - n_ / 2; goal <= home + n_ / 2; ++goal) {
      moveTo(goal);
      const double noisy = cost + noise * random_.unit();
      if (goal == home || noisy >= lowest) continue;
      lowest = noisy;
      best = goal;
    }
    moveTo(best);
  }

 private:
  /** The nearest bin, from a count of half bins. */
  static int binOf(double angle) {
    return (static_cast<int>(turn(angle) * (2 * kBins / kTau)) + 1) / 2 % kBins;
  }
  [[nodiscard]] double laneCost(int member, double angle) const {
    return laneCosts_[member * kBins + binOf(angle)];
  }
  [[nodiscard]] Point pullOf(int member) const {
    return directions_[binOf(middles_[member])] * surplus_[member];
  }

  void rotate(double angle) {
    for (double& middle : middles_) middle += angle;
  }

  /** Gives the change in cost. */
  double swapWithNext(int position) {
    int& first = order_[position % n_];
    int& second = order_[(position + 1) % n_];
    // A chord of the first and one of the second cross exactly if the first's far end comes first.
    int change = 0;
    int seenOfFirst = 0;
    int seenOfSecond = 0;
    for (int step = 2, at = (position + 2) % n_; step < n_; ++step, at = at + 1 < n_ ? at + 1 : 0) {
      const int ofFirst = adjacent_[first * n_ + order_[at]];
      const int ofSecond = adjacent_[second * n_ + order_[at]];
      change += ofFirst * seenOfSecond - ofSecond * seenOfFirst;
      seenOfFirst += ofFirst;
      seenOfSecond += ofSecond;
    }
    const auto placement = [&] {
      return laneCost(first, middles_[first]) + laneCost(second, middles_[second]) +
             kLopsidedCost * ends_ * dot(lean_, lean_);
    };
    const double before = placement();
    lean_ = lean_ - pullOf(first) - pullOf(second);
    middles_[first] += shares_[second];
    middles_[second] -= shares_[first];
    lean_ = lean_ + pullOf(first) + pullOf(second);
    std::swap(first, second);
    return change + placement() - before;
  }

  int n_;
  std::vector<double> shares_;
  std::vector<int> adjacent_;
  std::vector<double> laneCosts_;
  std::vector<double> middles_;
  /** Each member's share of the chord ends, less its share of the rim. */
  std::vector<double> surplus_;
  double ends_;
  /** The centre of those surpluses, which is the origin if chords are spread evenly. */
  Point lean_;
  std::array<Point, kBins> directions_;
  std::vector<int> order_;
  Random random_{1};
};

Rim rimOf(const WholeRimProblem& problem, const Sifting& sifting, const std::vector<double>& shares,
          double gap) {
  const int n = count(shares);
  // Five decimals keep documents short, and are far finer than the gap.
  const auto rounded = [](double angle) { return std::floor(angle * 1e5) / 1e5; };
  std::vector<double> starts(n);
  for (int member = 0; member < n; ++member)
    starts[member] = rounded(turn(sifting.middleOf(member) - (shares[member] - gap) / 2));
  Rim rim;
  std::vector<int> arcOf(n);
  for (const int member : ranking(starts)) {
    arcOf[member] = count(rim.arcs);
    rim.arcs.push_back({member, starts[member], rounded(starts[member] + shares[member] - gap)});
  }
  std::vector<rim::ArcPair> pairs;
  pairs.reserve(problem.edges.size());
  for (const auto [source, target] : problem.edges) pairs.push_back({arcOf[source], arcOf[target]});
  rim.chords = rim::spreadChords(rim.arcs, pairs);
  return rim;
}

}  // namespace

Rim solveWholeRim(const WholeRimProblem& problem, const std::vector<Arc>& previous, Effort effort) {
  const int n = count(problem.sizes);
  const double gap = std::min(kGap, 0.1 * kTau / n);
  const std::vector<double> shares = sharesOf(problem.sizes, gap);
  std::vector<double> wanted(n);
  std::vector<double> kept(n);
  for (int member = 0; member < n; ++member) {
    Point sum;
    for (const double exit : problem.exits[member]) sum = sum + direction(exit);
    wanted[member] = bearing({}, sum);
  }
  bool isWarm = false;
  for (const Arc& arc : previous) {
    if (arc.member < 0 || arc.member >= n) continue;
    wanted[arc.member] = turn((arc.start + arc.end) / 2);
    kept[arc.member] = 1;
    isWarm = true;
  }

  Sifting sifting(problem, shares);
  sifting.start(wanted, kept);
  const double affordable = (effort == Effort::Full ? kWork : kWork / 80) / (2.0 * n * n * n);
  const int sweeps = isWarm ? 2 : static_cast<int>(std::clamp(affordable, 2.0, 1.0 * kMaxSweeps));
  const double meanDegree = 2.0 * count(problem.edges) / n;
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    if (!isWarm) sifting.turnForShortLanes();
    // The last quarter of the sweeps has no noise.
    const double noise = isWarm ? 0 : 3 * meanDegree * std::max(0.0, 1 - (sweep + 1) / (0.75 * sweeps));
    for (int member = 0; member < n; ++member) {
      if (kept[member] == 0) sifting.sift(member, noise);
    }
  }
  if (isWarm) sifting.align(wanted, kept);
  Rim rim = rimOf(problem, sifting, shares, gap);
  if (isWarm || count(problem.edges) > n) return rim;

  // Moving one member at a time cannot undo a twist in a long chain, so a sparse ring tries a second order.
  const int crossings = countCrossings(rim);
  if (crossings == 0) return rim;
  const double cost = crossings + sifting.placementCost();
  sifting.start(sifting.placesInWalk(), kept);
  sifting.turnForShortLanes();
  Rim walked = rimOf(problem, sifting, shares, gap);
  return countCrossings(walked) + sifting.placementCost() < cost ? walked : rim;
}

}  // namespace chordlink
