#include "core/rim/polish.hpp"

#include <utility>

#include "core/rim/room.hpp"

namespace chordlink::rim {
namespace {

/** Lets through a move that costs nothing but for rounding. */
constexpr double kLevel = 1e-3;
/** Against the angle cost, of one chord end for each degree of an arc. */
constexpr double kCrowding = 0.05;

double apart(double a, double b) { return std::abs(signedTurn(a - b)); }

class Homing {
 public:
  Homing(Search& search, const std::vector<Slot>& slots)
      : search_(search), slots_(slots), kept_(search.state()) {
    keepIfNearer(true);
  }

  /** Says whether anything moved. Stops when the search's work reaches `end`. */
  bool pass(double end) {
    const double before = drift_;
    mirrorRows();
    for (const int token : search_.introverts()) {
      for (int other = 0; other < count(kept_.copies()) && search_.work() < end; ++other) {
        approach(kept_.positionOf(token), other);
      }
    }
    return drift_ < before;
  }

 private:
  void mirrorRows() {
    for (int from = 0, n = count(kept_.copies()); from < n; ++from) {
      int size = 0;
      while (from + size < n && kept_.copies()[from + size].slot < 0) ++size;
      if (size > 1) keepIfNearer(search_.shift(from, size, from, true, kLevel));
      from += size;
    }
  }

  /** If `other` is nearer to the home of the introvert at `position`: changes places with it, or moves next
   * to it. */
  void approach(int position, int other) {
    const double home = kept_.copies()[position].home;
    const Copy copy = kept_.copies()[other];
    const double here = centres_[kept_.runAt(position)];
    const double there = centres_[kept_.runAt(other)];
    const double gain = apart(here, home) - apart(there, home);
    if (gain <= 0) return;
    const bool worthTrading = copy.slot < 0 && gain > apart(here, copy.home) - apart(there, copy.home);
    if (worthTrading && keepIfNearer(search_.exchange(position, other, kLevel))) return;
    keepIfNearer(search_.shift(position, 1, other, false, kLevel));
  }

  bool keepIfNearer(bool moved) {
    if (!moved) return false;
    const Seating& state = search_.state();
    std::vector<double> centres = centresOf(shareRim(slots_, state.copies(), state.runs()).arcs);
    search_.charge(150.0 * count(centres));
    double drift = 0;
    for (const int token : search_.introverts()) {
      const int position = state.positionOf(token);
      drift += apart(centres[state.runAt(position)], state.copies()[position].home);
    }
    if (drift > drift_ - 1e-6) {
      search_.restart(kept_);
      return false;
    }
    kept_ = state;
    centres_.swap(centres);
    drift_ = drift;
    return true;
  }

  Search& search_;
  const std::vector<Slot>& slots_;
  Seating kept_;
  std::vector<double> centres_;
  double drift_ = 1e9;
};

}  // namespace

void bringHome(Search& search, const std::vector<Slot>& slots, double work) {
  if (search.introverts().empty()) return;
  const double end = search.work() + work;
  Homing homing(search, slots);
  while (homing.pass(end) && search.work() < end) continue;
}

void squareCrossings(Search& search, const std::vector<Slot>& slots, double work) {
  const std::vector<Arc> arcs = shareRim(slots, search.state().copies(), search.state().runs()).arcs;
  const std::vector<double> centres = centresOf(arcs);
  const auto price = [&](int chord, Route route) {
    const Seating& state = search.state();
    const Route now = state.routes()[chord];
    double cost = -crossingCost(route, now, centres);
    for (const Route other : state.routes()) cost += crossingCost(route, other, centres);
    for (const int run : {route.source, route.target}) {
      const double ends = state.runs()[run].ends + (run == now.source || run == now.target ? 0 : 1);
      cost += kCrowding * ends * kDegree / (arcs[run].end - arcs[run].start);
    }
    search.charge(3.0 * count(state.routes()));
    return cost;
  };
  const double end = search.work() + work;
  std::vector<Route> routes;
  for (bool changed = true; std::exchange(changed, false);) {
    for (int chord = 0; chord < count(search.state().routes()) && search.work() < end; ++chord) {
      search.state().listRoutes(chord, routes);
      if (count(routes) < 2) continue;
      double least = price(chord, search.state().routes()[chord]);
      for (const Route route : routes) {
        const double cost = price(chord, route);
        if (cost > least - 1e-6 || !search.reroute(chord, route, kLevel)) continue;
        least = cost;
        changed = true;
      }
    }
  }
}

}  // namespace chordlink::rim
