// Two greedy passes that choose among results of equal cost, after annealing. Both need real angles, which
// are too slow to compute at every move of the search.
//
// The search moves introverts freely, whereas the paper leaves each at its bearing: the first pass moves them
// back as far as that costs nothing. The search counts crossings but not their angles: the second pass
// applies the paper's crossing cost (section 3.2). Each stops when nothing improves, or when its work is
// spent.
#include "core/rim/refinement/polish.hpp"

#include <utility>

#include "core/rim/angles/spacing.hpp"

namespace chordlink::rim {
namespace {

/** A move may raise the cost by this much, so that rounding does not block one of equal cost. */
constexpr double kRoundingAllowance = 1e-3;
/**
 * The cost of one chord end for each degree of an arc. Chosen by trial, and small beside the 0.5 to 1 of a
 * crossing, so that it mainly decides between arc pairs that cross alike.
 */
constexpr double kCrowding = 0.05;

double apart(double a, double b) { return std::abs(signedTurn(a - b)); }

class BearingRestorer {
 public:
  BearingRestorer(Search& search, const std::vector<Slot>& slots)
      : search_(search), slots_(slots), kept_(search.state()) {
    keepIfNearer(true);
  }

  /** Says whether anything moved. Stops when the search's work reaches `end`. */
  bool pass(double end) {
    const double before = drift_;
    mirrorRows();
    for (const int id : search_.introverts()) {
      for (int other = 0; other < count(kept_.copies()) && search_.work() < end; ++other) {
        approach(kept_.positionOf(id), other);
      }
    }
    return drift_ < before;
  }

 private:
  /** Tries reversing each row of consecutive introverts. */
  void mirrorRows() {
    for (int from = 0, n = count(kept_.copies()); from < n; ++from) {
      int size = 0;
      while (from + size < n && kept_.copies()[from + size].slot < 0) ++size;
      if (size > 1) keepIfNearer(search_.shift(from, size, from, true, kRoundingAllowance));
      from += size;
    }
  }

  /**
   * If `other` is nearer to the preferred angle of the introvert at `position`, tries to exchange the two, or
   * else to move the introvert next to it.
   */
  void approach(int position, int other) {
    const double preferredAngle = kept_.copies()[position].preferredAngle;
    const Copy copy = kept_.copies()[other];
    const double here = centres_[kept_.runAt(position)];
    const double there = centres_[kept_.runAt(other)];
    const double gain = apart(here, preferredAngle) - apart(there, preferredAngle);
    if (gain <= 0) return;
    const bool worthTrading =
        copy.slot < 0 && gain > apart(here, copy.preferredAngle) - apart(there, copy.preferredAngle);
    if (worthTrading && keepIfNearer(search_.exchange(position, other, kRoundingAllowance))) return;
    keepIfNearer(search_.shift(position, 1, other, false, kRoundingAllowance));
  }

  /** Keeps the last move if it brought the introverts nearer to their preferred angles, or else undoes it. */
  bool keepIfNearer(bool moved) {
    if (!moved) return false;
    const CircularOrder& state = search_.state();
    std::vector<double> centres = centresOf(shareRim(slots_, state.copies(), state.runs()).arcs);
    search_.charge(150.0 * count(centres));
    double drift = 0;
    for (const int id : search_.introverts()) {
      const int position = state.positionOf(id);
      drift += apart(centres[state.runAt(position)], state.copies()[position].preferredAngle);
    }
    if (drift > drift_ - 1e-6) {
      search_.restart(kept_);
      return false;
    }
    kept_ = state;
    centres_ = std::move(centres);
    drift_ = drift;
    return true;
  }

  Search& search_;
  const std::vector<Slot>& slots_;
  CircularOrder kept_;
  std::vector<double> centres_;
  double drift_ = 1e9;
};

}  // namespace

void restoreBearings(Search& search, const std::vector<Slot>& slots, double work) {
  if (search.introverts().empty()) return;
  const double end = search.work() + work;
  BearingRestorer restorer(search, slots);
  while (restorer.pass(end) && search.work() < end) continue;
}

void squareCrossings(Search& search, const std::vector<Slot>& slots, double work) {
  const std::vector<Arc> arcs = shareRim(slots, search.state().copies(), search.state().runs()).arcs;
  const std::vector<double> centres = centresOf(arcs);
  const auto costOf = [&](int chord, ArcPair pair) {
    const CircularOrder& state = search.state();
    const ArcPair now = state.arcPairs()[chord];
    double cost = -crossingCost(pair, now, centres);
    for (const ArcPair other : state.arcPairs()) cost += crossingCost(pair, other, centres);
    for (const int run : {pair.source, pair.target}) {
      const double ends = state.runs()[run].ends + (run == now.source || run == now.target ? 0 : 1);
      cost += kCrowding * ends * kDegree / (arcs[run].end - arcs[run].start);
    }
    search.charge(3.0 * count(state.arcPairs()));
    return cost;
  };
  const double end = search.work() + work;
  std::vector<ArcPair> arcPairs;
  for (bool changed = true; std::exchange(changed, false);) {
    for (int chord = 0; chord < count(search.state().arcPairs()) && search.work() < end; ++chord) {
      search.state().listArcPairs(chord, arcPairs);
      if (count(arcPairs) < 2) continue;
      double minCost = costOf(chord, search.state().arcPairs()[chord]);
      for (const ArcPair pair : arcPairs) {
        const double cost = costOf(chord, pair);
        if (cost > minCost - 1e-6 || !search.reattach(chord, pair, kRoundingAllowance)) continue;
        minCost = cost;
        changed = true;
      }
    }
  }
}

}  // namespace chordlink::rim
