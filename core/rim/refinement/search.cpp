// The moves of the refined solver's local search, and their cost. proposals.cpp picks the moves.
//
// A move that changes the order lifts the chords of the runs that it touches, reorders the copies, and places
// each lifted chord on the arc pair with the fewest crossings. The cheap parts of the cost are checked first,
// so a bad move often ends before the space penalty is computed. A move is linear in the copies and chords,
// plus chords / 64 steps for each run and for each arc pair that it tries.
//
// The numbers added to `work_` are rough estimates of each step's nanoseconds. They decide when the search
// stops, so changing one changes the pictures.
#include "core/rim/refinement/search.hpp"

#include <algorithm>

#include "core/rim/phases/permutation.hpp"

namespace chordlink::rim {

Search::Search(const RimProblem& problem, const std::vector<Slot>& slots, const CircularOrder& start)
    : spacePenalty_(problem, slots), states_{start, start}, groups_(slotsByGroup(slots)) {
  std::vector<int> ports(problem.bearings.size());
  for (const Port& port : problem.ports) ++ports[port.member];
  for (int member = 0; member < count(ports); ++member) {
    if (ports[member] == 0) introverts_.push_back(start.idOf({member}));
  }
  for (int group = 0; group < count(groups_); ++group) {
    for (int k = 0; k < count(groups_[group]) && count(groups_[group]) > 1; ++k) tradable_.push_back(group);
  }
  for (int chord = 0; chord < count(problem.edges); ++chord) {
    const auto [source, target] = problem.edges[chord];
    if (ports[source] > 1 || ports[target] > 1) flexible_.push_back(chord);
  }
  restart(start);
}

void Search::restart(const CircularOrder& from) {
  current() = from;
  while (!state().lifted().empty()) current().place(cheapestArcPair(state(), state().lifted().back()));
  penalty_ = spacePenalty_.of(state().copies(), state().runs());
}

double Search::costOf(int crossings, int arcs, double penalty) const {
  return crossings + weights.arc * (arcs + penalty) + weights.excessArc * std::max(0, arcs - weights.maxArcs);
}

/** The arc pair with the fewest crossings. Among pairs of equal cost, one at random. */
ArcPair Search::cheapestArcPair(const CircularOrder& state, int chord) {
  state.listArcPairs(chord, arcPairs_);
  work_ += 20 + count(arcPairs_) * (4 + state.words());
  if (count(arcPairs_) == 1) return arcPairs_.front();
  std::uint64_t minKey = UINT64_MAX;
  for (int i = 0; i < count(arcPairs_); ++i) {
    const std::uint64_t crossings = state.crossingsOf(arcPairs_[i]);
    // One key orders by crossings, then by a random byte, and carries the index in its low half.
    minKey = std::min(minKey, crossings << 40 | std::uint64_t{random_.next() >> 24} << 32 | i);
  }
  return arcPairs_[static_cast<std::uint32_t>(minKey)];
}

bool Search::reattach(int chord, ArcPair pair, double allowance) {
  CircularOrder& state = current();
  const ArcPair old = state.arcPairs()[chord];
  if (pair == old) return false;
  const double limit = cost() + allowance;
  const int arcs = count(state.runs());
  state.lift(chord);
  state.place(pair);
  work_ += 30 + arcs;
  if (costOf(state.crossings(), arcs, 0) <= limit) {
    const double penalty = spacePenalty_.of(state.copies(), state.runs());
    work_ += 7 * arcs;
    if (costOf(state.crossings(), arcs, penalty) <= limit) {
      penalty_ = penalty;
      return true;
    }
  }
  state.lift(chord);
  state.place(old);
  return false;
}

/** Tries `proposal_`, with the lifted chords placed greedily. `crossings` is the count before lifting. */
bool Search::attempt(double limit, int crossings) {
  CircularOrder& trial = states_[1 - now_];
  trial.reorder(state(), proposal_);
  current().putBack(crossings);
  const int arcs = count(trial.runs());
  work_ += 80 + 4 * count(proposal_) + 2 * count(trial.arcPairs()) +
           (arcs + 4 * count(trial.lifted())) * trial.words();
  const double maxCrossings = limit - costOf(0, arcs, 0);
  while (!trial.lifted().empty() && trial.crossings() <= maxCrossings) {
    trial.place(cheapestArcPair(trial, trial.lifted().back()));
  }
  if (trial.crossings() > maxCrossings) return false;
  const double penalty = spacePenalty_.of(trial.copies(), trial.runs());
  work_ += 7 * arcs;
  if (costOf(trial.crossings(), arcs, penalty) > limit) return false;
  now_ = 1 - now_;
  penalty_ = penalty;
  return true;
}

bool Search::exchange(int first, int second, double allowance) {
  if (first == second) return false;
  const double limit = cost() + allowance;
  const int crossings = state().crossings();
  proposal_ = state().copies();
  const int arcs = count(state().runs()) + tradeMembers(proposal_, first, second);
  if (proposal_[first].slot < 0) std::swap(proposal_[first].preferredAngle, proposal_[second].preferredAngle);
  for (const int position : {first, second}) current().liftRun(state().runAt(position));
  work_ += 60 + count(proposal_) + count(state().lifted()) * (4 + state().words());
  if (costOf(state().crossings(), arcs, 0) > limit) {
    current().putBack(crossings);
    return false;
  }
  for (const int position : {first, second}) {
    // The new member may join two runs into one.
    const int n = count(proposal_);
    const int member = proposal_[position].member;
    const int after = (position + 1) % n;
    if (proposal_[(position + n - 1) % n].member == member && proposal_[after].member == member) {
      current().liftRun(state().runAt(after));
    }
  }
  return attempt(limit, crossings);
}

bool Search::shift(int from, int size, int to, bool reversed, double allowance) {
  const bool stays = to >= from && to <= from + size;
  if (stays && (!reversed || size == 1)) return false;
  const double limit = cost() + allowance;
  const int crossings = state().crossings();
  proposal_ = state().copies();
  const auto block = proposal_.begin() + from;
  if (reversed) std::reverse(block, block + size);
  for (int k = 0; k < size; ++k) current().liftRun(state().runAt(from + k));
  if (!stays) {
    const auto target = proposal_.begin() + to;
    std::rotate(std::min(block, target), to < from ? block : block + size, std::max(block + size, target));
    // The runs on both sides of the hole may join, and the run at the target may split.
    const int n = count(proposal_);
    const int before = state().runAt((from + n - 1) % n);
    const int after = state().runAt((from + size) % n);
    if (state().runs()[before].member == state().runs()[after].member) current().liftRun(after);
    if (state().runs()[state().runAt(to)].first != to) current().liftRun(state().runAt(to));
  }
  return attempt(limit, crossings);
}

}  // namespace chordlink::rim
