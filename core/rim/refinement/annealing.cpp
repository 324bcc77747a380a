// Simulated annealing over the moves of `Search`. The paper has no such step.
//
// The objective takes the logarithm of the crossings, because one more crossing matters in a clean diagram
// and hardly shows in a dense one. A move is judged by a linear cost, so each stage of cooling weighs arcs
// and the space penalty by the slope of that logarithm at the present count. The limit on arcs is a soft
// constraint: its penalty rises while the search is mostly over the limit and falls otherwise, which lets the
// search pass through orders with too many arcs. Only a state within the limit can be the result. The time is
// proportional to the `work` that the caller allows.
//
// The constants were chosen by trial.
#include "core/rim/refinement/annealing.hpp"

#include <cmath>

namespace chordlink::rim {
namespace {

/**
 * One arc costs as much as kArcShare * (crossings + kCrossingOffset) crossings. A larger share gives fewer
 * arcs and more crossings. The offset keeps an arc from being free in a diagram without crossings.
 */
constexpr double kArcShare = 0.03;
constexpr double kCrossingOffset = 12;

/**
 * A round starts at kStartTemperature * sqrt(crossings + 1), and cools to kCoolingRatio of that. A hotter
 * search escapes more local minima, and leaves less work for settling into one.
 */
constexpr double kStartTemperature = 0.6;
constexpr double kCoolingRatio = 0.07;
/** The work is split evenly into rounds, each of which reheats, and those into stages of one temperature. */
constexpr int kRounds = 3;
constexpr int kStages = 24;
/** A cost that no gain can outweigh. */
constexpr double kForbidden = 1e9;
/** What a move of `descend` must gain, in arcs. It is just under 1, so that saving one arc is enough. */
constexpr double kMinGain = 0.9;

double arcCost(int crossings) { return kArcShare * (crossings + kCrossingOffset); }

bool tooManyArcs(const Search& search) { return count(search.state().runs()) > search.weights.maxArcs; }

/** The best state so far. */
struct Incumbent {
  CircularOrder state;
  double objective = 1e300;
  /** It has no crossing, and a space penalty of under half an arc, so the search can stop. */
  bool clean = false;

  void offer(const Search& search) {
    const double offered = rim::objective(search);
    if (offered > objective - 1e-6 || tooManyArcs(search)) return;
    state = search.state();
    objective = offered;
    clean = state.crossings() == 0 && search.penalty() < 0.5;
  }
};

/** One round of annealing, from the start temperature down. */
void cool(Search& search, Incumbent& incumbent, double work) {
  const double start = search.work();
  double& excess = search.weights.excessArc;
  excess = arcCost(incumbent.state.crossings());
  for (int stage = 0; stage < kStages; ++stage) {
    const int crossings = std::min(incumbent.state.crossings(), search.state().crossings());
    const double temperature =
        kStartTemperature * std::sqrt(crossings + 1.0) * std::pow(kCoolingRatio, stage / (kStages - 1.0));
    search.weights.arc = arcCost(crossings);
    int overMinusUnder = 0;
    while (search.work() < start + work * (stage + 1) / kStages && !incumbent.clean) {
      if (search.step(temperature, 0)) incumbent.offer(search);
      overMinusUnder += tooManyArcs(search) ? 1 : -1;
    }
    excess = overMinusUnder > 0 ? 1.2 * excess + 0.5 * search.weights.arc : excess / 1.2;
  }
}

/** Takes only moves that gain `minGain` arcs, and adds no arc beyond the limit. */
void descendGreedily(Search& search, double work, double minGain) {
  search.weights.arc = arcCost(search.state().crossings());
  search.weights.excessArc = kForbidden;
  search.weights.maxArcs = std::max(search.weights.maxArcs, count(search.state().runs()));
  const double end = search.work() + work;
  while (search.work() < end) search.step(0, minGain * search.weights.arc);
}

}  // namespace

double objective(const Search& search) {
  const int arcs = count(search.state().runs());
  return std::log(search.state().crossings() + kCrossingOffset) / kArcShare + arcs + search.penalty();
}

void anneal(Search& search, double work) {
  Incumbent incumbent{search.state()};
  incumbent.offer(search);
  for (int round = 0; round < kRounds && !incumbent.clean; ++round)
    cool(search, incumbent, 0.95 * work / kRounds);
  search.restart(incumbent.state);
  descendGreedily(search, (incumbent.clean ? 0.01 : 0.05) * work, 1e-4);
}

void descend(Search& search, double work) { descendGreedily(search, work, kMinGain); }

}  // namespace chordlink::rim
