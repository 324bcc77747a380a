#include "core/rim/annealing.hpp"

#include <cmath>

// Simulated annealing in a few rounds. The eye weighs crossings by their logarithm, so each stage prices arcs
// and room at the slope of that curve. The limit on arcs is a price that adapts, which lets the search cut
// through orders with too many.
namespace chordlink::rim {
namespace {

/** An arc is worth this share of the crossings, counted from kFewCrossings below zero. */
constexpr double kArcShare = 0.03;
constexpr double kFewCrossings = 12;

/** The first temperature of a round, over the root of the crossings, and the last over the first. */
constexpr double kHot = 0.6;
constexpr double kCooling = 0.07;
constexpr int kRounds = 3;
constexpr int kStages = 24;
constexpr double kForbidden = 1e9;
/** In arcs. Just under 1, so that saving an arc counts. */
constexpr double kPlainGain = 0.9;

double arcPrice(int crossings) { return kArcShare * (crossings + kFewCrossings); }

bool tooManyArcs(const Search& search) { return count(search.state().runs()) > search.prices.mostArcs; }

/** The best state so far. */
struct Record {
  Seating state;
  double rating = 1e300;
  /** It has no crossing and enough room. */
  bool clean = false;

  void offer(const Search& search) {
    const double offered = rim::rating(search);
    if (offered > rating - 1e-6 || tooManyArcs(search)) return;
    state = search.state();
    rating = offered;
    clean = state.crossings() == 0 && search.strain() < 0.5;
  }
};

void cool(Search& search, Record& record, double work) {
  const double start = search.work();
  double& excess = search.prices.excessArc;
  excess = arcPrice(record.state.crossings());
  for (int stage = 0; stage < kStages; ++stage) {
    const int crossings = std::min(record.state.crossings(), search.state().crossings());
    const double temperature =
        kHot * std::sqrt(crossings + 1.0) * std::pow(kCooling, stage / (kStages - 1.0));
    search.prices.arc = arcPrice(crossings);
    int overMinusUnder = 0;
    while (search.work() < start + work * (stage + 1) / kStages && !record.clean) {
      if (search.step(temperature, 0)) record.offer(search);
      overMinusUnder += tooManyArcs(search) ? 1 : -1;
    }
    excess = overMinusUnder > 0 ? 1.2 * excess + 0.5 * search.prices.arc : excess / 1.2;
  }
}

/** Takes the moves that gain `toll` arcs' worth, and adds no arc beyond the limit. */
void goDownhill(Search& search, double work, double toll) {
  search.prices.arc = arcPrice(search.state().crossings());
  search.prices.excessArc = kForbidden;
  search.prices.mostArcs = std::max(search.prices.mostArcs, count(search.state().runs()));
  const double end = search.work() + work;
  while (search.work() < end) search.step(0, toll * search.prices.arc);
}

}  // namespace

double rating(const Search& search) {
  const int arcs = count(search.state().runs());
  return std::log(search.state().crossings() + kFewCrossings) / kArcShare + arcs + search.strain();
}

void anneal(Search& search, double work) {
  Record record{search.state()};
  record.offer(search);
  for (int round = 0; round < kRounds && !record.clean; ++round) cool(search, record, 0.95 * work / kRounds);
  search.restart(record.state);
  goDownhill(search, (record.clean ? 0.01 : 0.05) * work, 1e-4);
}

void descend(Search& search, double work) { goDownhill(search, work, kPlainGain); }

}  // namespace chordlink::rim
