#include <algorithm>
#include <cmath>

#include "core/rim/search.hpp"

// How the search picks its moves.
namespace chordlink::rim {
namespace {

constexpr int kSiftedBorders = 16;
constexpr int kLongestRow = 8;

}  // namespace

bool Search::step(double temperature, double toll) {
  work_ += 30;
  const double allowance = temperature > 0 ? -temperature * std::log(1 - random_.unit()) : -toll / 2;
  const double reordering = temperature > 0 ? allowance : -toll;
  const int pick = random_.below(freedom() + count(introverts_));
  if (pick < count(flexible_)) return rerouteAtRandom(allowance);
  if (pick < count(flexible_) + count(tradable_)) return tradeAtRandom(reordering);
  const int kind = random_.below(10);
  if (kind < 6) return sift(temperature, reordering);
  if (kind < 9) return shiftAtRandom(reordering);
  const int first = anyIntrovert();
  return exchange(first, anyIntrovert(), reordering);
}

int Search::anyIntrovert() { return state().positionOf(introverts_[random_.below(count(introverts_))]); }

/** The cheapest route, or at times any other, since that may be the one with room. */
bool Search::rerouteAtRandom(double allowance) {
  const int chord = flexible_[random_.below(count(flexible_))];
  const int crossings = state().crossings();
  current().lift(chord);
  Route route = cheapestRoute(state(), chord);
  current().putBack(crossings);
  if (route == state().routes()[chord]) route = routes_[random_.below(count(routes_))];
  return reroute(chord, route, allowance);
}

bool Search::tradeAtRandom(double allowance) {
  const std::vector<int>& group = groups_[tradable_[random_.below(count(tradable_))]];
  const int first = random_.below(count(group));
  const int second = (first + 1 + random_.below(count(group) - 1)) % count(group);
  return exchange(state().positionOf(group[first]), state().positionOf(group[second]), allowance);
}

/** Moves or reverses a row of introverts as one, which carries a small clique past another. */
bool Search::shiftAtRandom(double allowance) {
  const std::vector<Copy>& copies = state().copies();
  const int from = anyIntrovert();
  const int wanted = 1 + random_.below(kLongestRow);
  int size = 1;
  while (size < wanted && from + size < count(copies) && copies[from + size].slot < 0) ++size;
  const int to = random_.below(4) == 0 ? from : random_.below(count(copies));
  return shift(from, size, to, random_.below(2) == 0, allowance);
}

/** Prices a stretch of borders for one introvert, and tries the best place other than its own. */
bool Search::sift(double temperature, double allowance) {
  const int from = anyIntrovert();
  const int run = state().runAt(from);
  const int n = count(state().runs());
  costs_.resize(std::min(n, kSiftedBorders));
  const int size = count(costs_);
  const int first = random_.unit() < 0.7 ? (run + n - size / 2) % n : random_.below(n);
  const int crossings = state().crossings();
  current().liftRun(run);
  const int own = crossings - state().crossings();
  work_ += 60 + 8 * size + state().priceBorders(run, first, costs_);
  current().putBack(crossings);

  int best = -1;
  double least = 0;
  for (int k = 0; k < size; ++k) {
    const int border = (first + k) % n;
    if (border == run || border == (run + 1) % n || costs_[k] > own + allowance + prices.arc * strain_)
      continue;
    const double noisy = costs_[k] + (0.5 + 2 * temperature) * random_.unit();
    if (best >= 0 && noisy >= least) continue;
    least = noisy;
    best = border;
  }
  return best >= 0 && shift(from, 1, state().runs()[best].first, false, allowance);
}

}  // namespace chordlink::rim
