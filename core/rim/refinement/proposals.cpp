// How the search picks its next move. search.cpp carries the moves out.
//
// A chord, a port or an introvert is drawn at random, with introverts counted twice. The Metropolis rule of
// simulated annealing decides whether the move stays. Its random threshold is drawn first, as an allowance,
// so that a bad move can be abandoned before it is fully counted. Most moves of an introvert use sifting,
// from crossing minimisation: one element is tried in many places while the others stay. Picking takes
// constant time, except that a sift counts the crossings of the introvert's chords at each place.
//
// The limits and the odds of each move were chosen by trial. They trade the reach of one move against the
// number of moves that the work allows.
#include <algorithm>
#include <cmath>

#include "core/rim/refinement/search.hpp"

namespace chordlink::rim {
namespace {

/** How many consecutive places one sift compares. */
constexpr int kSiftedBorders = 16;
/** The most introverts that one shift moves. */
constexpr int kMaxRowSize = 8;

}  // namespace

bool Search::step(double temperature, double minGain) {
  work_ += 30;
  const double allowance = temperature > 0 ? -temperature * std::log(1 - random_.unit()) : -minGain / 2;
  const double reordering = temperature > 0 ? allowance : -minGain;
  const int pick = random_.below(movableCount() + count(introverts_));
  if (pick < count(flexible_)) return reattachAtRandom(allowance);
  if (pick < count(flexible_) + count(tradable_)) return tradeAtRandom(reordering);
  const int kind = random_.below(10);
  if (kind < 6) return sift(temperature, reordering);
  if (kind < 9) return shiftAtRandom(reordering);
  const int first = anyIntrovert();
  return exchange(first, anyIntrovert(), reordering);
}

int Search::anyIntrovert() { return state().positionOf(introverts_[random_.below(count(introverts_))]); }

/**
 * Tries the arc pair with the fewest crossings. If the chord has it, tries any, which may be less crowded.
 */
bool Search::reattachAtRandom(double allowance) {
  const int chord = flexible_[random_.below(count(flexible_))];
  const int crossings = state().crossings();
  current().lift(chord);
  ArcPair pair = cheapestArcPair(state(), chord);
  current().putBack(crossings);
  if (pair == state().arcPairs()[chord]) pair = arcPairs_[random_.below(count(arcPairs_))];
  return reattach(chord, pair, allowance);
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
  const int wanted = 1 + random_.below(kMaxRowSize);
  int size = 1;
  while (size < wanted && from + size < count(copies) && copies[from + size].slot < 0) ++size;
  const int to = random_.below(4) == 0 ? from : random_.below(count(copies));
  return shift(from, size, to, random_.below(2) == 0, allowance);
}

/** Counts one introvert's crossings at a stretch of borders, and tries the best place other than its own. */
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
  work_ += 60 + 8 * size + state().crossingsAtBorders(run, first, costs_);
  current().putBack(crossings);

  int best = -1;
  double minCost = 0;
  for (int k = 0; k < size; ++k) {
    const int border = (first + k) % n;
    if (border == run || border == (run + 1) % n || costs_[k] > own + allowance + weights.arc * penalty_)
      continue;
    // Noise decides between places of equal cost, and lets a hot search try worse ones.
    const double noisy = costs_[k] + (0.5 + 2 * temperature) * random_.unit();
    if (best >= 0 && noisy >= minCost) continue;
    minCost = noisy;
    best = border;
  }
  return best >= 0 && shift(from, 1, state().runs()[best].first, false, allowance);
}

}  // namespace chordlink::rim
