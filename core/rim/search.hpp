#pragma once

#include <array>
#include <vector>

#include "core/rim/seating.hpp"
#include "core/rim/strain.hpp"

namespace chordlink::rim {

/** What a seating costs beside its crossings, each of which costs 1. */
struct Prices {
  /** Of one arc, and of one unit of strain. */
  double arc = 1;
  /** Added for each arc beyond `mostArcs`. */
  double excessArc = 0;
  int mostArcs = 0;
};

/**
 * The moves of the refined solver. Each is kept if it raises the cost by at most `allowance`, which may be
 * negative, and says whether it was.
 */
class Search {
 public:
  Search(const RimProblem& problem, const std::vector<Slot>& slots, const Seating& start);

  Prices prices;

  const Seating& state() const { return states_[now_]; }
  const std::vector<int>& introverts() const { return introverts_; }
  double strain() const { return strain_; }
  double cost() const { return costOf(state().crossings(), count(state().runs()), strain_); }
  /** Roughly the nanoseconds spent, but counted and so the same on every machine. */
  double work() const { return work_; }
  void charge(double work) { work_ += work; }
  /** The number of things that can move. */
  int freedom() const { return count(introverts_) + count(tradable_) + count(flexible_); }

  void restart(const Seating& from);

  /** One move at random. It may go uphill at a temperature above 0; at 0 it must gain `toll`, a chord half of
   * it. */
  bool step(double temperature, double toll);

  bool reroute(int chord, Route route, double allowance);
  /** Exchanges two introverts, or the members of two ports of one group. */
  bool exchange(int first, int second, double allowance);
  /** Moves `size` introverts from position `from` on, to just before position `to`. */
  bool shift(int from, int size, int to, bool reversed, double allowance);

 private:
  double costOf(int crossings, int arcs, double strain) const;
  Seating& current() { return states_[now_]; }
  Route cheapestRoute(const Seating& state, int chord);
  bool attempt(double limit, int crossings);

  bool rerouteAtRandom(double allowance);
  bool tradeAtRandom(double allowance);
  bool shiftAtRandom(double allowance);
  bool sift(double temperature, double allowance);
  int anyIntrovert();

  Strain gauge_;
  /** The current state and a trial, which change places when a move is kept. */
  std::array<Seating, 2> states_;
  int now_ = 0;
  double strain_ = 0;
  double work_ = 0;
  Random random_{1};

  /** Tokens. */
  std::vector<int> introverts_;
  std::vector<std::vector<int>> groups_;
  /** A group's index once for each of its slots, if it has several. */
  std::vector<int> tradable_;
  /** Chords with an end at a member that has several ports. */
  std::vector<int> flexible_;

  std::vector<Copy> proposal_;
  std::vector<Route> routes_;
  std::vector<int> costs_;
};

}  // namespace chordlink::rim
