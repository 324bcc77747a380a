#include "core/rim/search.hpp"

#include <algorithm>

#include "core/rim/permutation.hpp"

namespace chordlink::rim {

Search::Search(const RimProblem& problem, const std::vector<Slot>& slots, const Seating& start)
    : gauge_(problem, slots), states_{start, start}, groups_(slotsByGroup(slots)) {
  std::vector<int> ports(problem.bearings.size());
  for (const Port& port : problem.ports) ++ports[port.member];
  for (int member = 0; member < count(ports); ++member) {
    if (ports[member] == 0) introverts_.push_back(start.tokenOf({member}));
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

void Search::restart(const Seating& from) {
  current() = from;
  while (!state().lifted().empty()) current().place(cheapestRoute(state(), state().lifted().back()));
  strain_ = gauge_.of(state().copies(), state().runs());
}

double Search::costOf(int crossings, int arcs, double strain) const {
  return crossings + prices.arc * (arcs + strain) + prices.excessArc * std::max(0, arcs - prices.mostArcs);
}

/** Among equals, one at random. */
Route Search::cheapestRoute(const Seating& state, int chord) {
  state.listRoutes(chord, routes_);
  work_ += 20 + count(routes_) * (4 + state.words());
  if (count(routes_) == 1) return routes_.front();
  std::uint64_t least = UINT64_MAX;
  for (int i = 0; i < count(routes_); ++i) {
    const std::uint64_t crossings = state.crossingsOf(routes_[i]);
    least = std::min(least, crossings << 40 | std::uint64_t{random_.next() >> 24} << 32 | i);
  }
  return routes_[static_cast<std::uint32_t>(least)];
}

bool Search::reroute(int chord, Route route, double allowance) {
  Seating& state = current();
  const Route old = state.routes()[chord];
  if (route == old) return false;
  const double limit = cost() + allowance;
  const int arcs = count(state.runs());
  state.lift(chord);
  state.place(route);
  work_ += 30 + arcs;
  if (costOf(state.crossings(), arcs, 0) <= limit) {
    const double strain = gauge_.of(state.copies(), state.runs());
    work_ += 7 * arcs;
    if (costOf(state.crossings(), arcs, strain) <= limit) {
      strain_ = strain;
      return true;
    }
  }
  state.lift(chord);
  state.place(old);
  return false;
}

/** Tries `proposal_`, with the lifted chords placed greedily. `crossings` is the count before lifting. */
bool Search::attempt(double limit, int crossings) {
  Seating& trial = states_[1 - now_];
  trial.rearrange(state(), proposal_);
  current().putBack(crossings);
  const int arcs = count(trial.runs());
  work_ += 80 + 4 * count(proposal_) + 2 * count(trial.routes()) +
           (arcs + 4 * count(trial.lifted())) * trial.words();
  const double most = limit - costOf(0, arcs, 0);
  while (!trial.lifted().empty() && trial.crossings() <= most) {
    trial.place(cheapestRoute(trial, trial.lifted().back()));
  }
  if (trial.crossings() > most) return false;
  const double strain = gauge_.of(trial.copies(), trial.runs());
  work_ += 7 * arcs;
  if (costOf(trial.crossings(), arcs, strain) > limit) return false;
  now_ = 1 - now_;
  strain_ = strain;
  return true;
}

bool Search::exchange(int first, int second, double allowance) {
  if (first == second) return false;
  const double limit = cost() + allowance;
  const int crossings = state().crossings();
  proposal_ = state().copies();
  const int arcs = count(state().runs()) + tradeMembers(proposal_, first, second);
  if (proposal_[first].slot < 0) std::swap(proposal_[first].home, proposal_[second].home);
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
