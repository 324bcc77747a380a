#pragma once

#include <array>
#include <vector>

#include "core/rim/refinement/circular_order.hpp"
#include "core/rim/refinement/space_penalty.hpp"

namespace chordlink::rim {

/** What a circular order costs beside its crossings, each of which costs 1. */
struct CostWeights {
  /** The cost of one arc, and of one unit of space penalty. */
  double arc = 1;
  /** Added for each arc beyond `maxArcs`. */
  double excessArc = 0;
  int maxArcs = 0;
};

/**
 * The moves of the refined solver. Each is kept if it raises the cost by at most `allowance`, which may be
 * negative, and says whether it was.
 */
class Search {
 public:
  Search(const RimProblem& problem, const std::vector<Slot>& slots, const CircularOrder& start);

  CostWeights weights;

  const CircularOrder& state() const { return states_[now_]; }
  const std::vector<int>& introverts() const { return introverts_; }
  double penalty() const { return penalty_; }
  double cost() const { return costOf(state().crossings(), count(state().runs()), penalty_); }
  /** Roughly the nanoseconds spent, but counted and so the same on every machine. */
  double work() const { return work_; }
  void charge(double work) { work_ += work; }
  /** The number of things that can move. */
  int movableCount() const { return count(introverts_) + count(tradable_) + count(flexible_); }

  void restart(const CircularOrder& from);

  /**
   * Tries one move at random. Above temperature 0 it may raise the cost. At 0 it must gain `minGain`, or half
   * of that if it moves only a chord.
   */
  bool step(double temperature, double minGain);

  /** Moves a chord to another pair of arcs. */
  bool reattach(int chord, ArcPair pair, double allowance);
  /** Exchanges two introverts, or the members of two ports of one group. */
  bool exchange(int first, int second, double allowance);
  /** Moves `size` introverts from position `from` on, to just before position `to`. */
  bool shift(int from, int size, int to, bool reversed, double allowance);

 private:
  double costOf(int crossings, int arcs, double penalty) const;
  CircularOrder& current() { return states_[now_]; }
  ArcPair cheapestArcPair(const CircularOrder& state, int chord);
  bool attempt(double limit, int crossings);

  bool reattachAtRandom(double allowance);
  bool tradeAtRandom(double allowance);
  bool shiftAtRandom(double allowance);
  bool sift(double temperature, double allowance);
  int anyIntrovert();

  SpacePenalty spacePenalty_;
  /** The current state and a trial, which change places when a move is kept. */
  std::array<CircularOrder, 2> states_;
  int now_ = 0;
  double penalty_ = 0;
  double work_ = 0;
  Random random_{1};

  /** The ids of the introverts' copies. */
  std::vector<int> introverts_;
  std::vector<std::vector<int>> groups_;
  /** A group's index once for each of its slots, if it has several. */
  std::vector<int> tradable_;
  /** Chords with an end at a member that has several ports. */
  std::vector<int> flexible_;

  std::vector<Copy> proposal_;
  std::vector<ArcPair> arcPairs_;
  std::vector<int> costs_;
};

}  // namespace chordlink::rim
