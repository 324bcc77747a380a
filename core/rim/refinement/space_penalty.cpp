// The space penalty: how badly an order lacks the length that its arcs need. The paper has no counterpart.
// Without it, the search would save crossings by pressing many arcs between two close ports.
//
// Real arc lengths (spacing.cpp) are too slow to compute at every move. Instead, a sweep packs the runs as
// early as their ports allow, and adds up the degrees by which runs would start after their own first port.
// It goes round twice, the first time only to find where the second begins. The cost is O(runs).
//
// The constants were chosen by trial. Each penalty is in arcs: a larger one accepts more crossings in return
// for longer arcs.
#include "core/rim/refinement/space_penalty.hpp"

#include "core/count.hpp"
#include "core/rim/angles/spacing.hpp"

namespace chordlink::rim {
namespace {

/** An arc counts as squeezed below this part of the length that it would have on a rim without ports. */
constexpr double kFairPart = 0.5;
/** Squeezing weighs this much more on a rim with inset ports, which lie on a seam if their arcs are short. */
constexpr double kInsetSqueeze = 3;

/**
 * For minimum lengths that even sliding cannot provide. It is steep at first, so that any shortage is
 * avoided, and then flattens, so that a rim that is crowded in every order still has its crossings reduced.
 */
double crampPenalty(double degrees) { return 4 * (std::sqrt(degrees) + std::min(1.0, 10 * degrees)); }

/** For minimum lengths that ports must slide to provide. A small slide hardly shows, so it is light. */
double slidePenalty(double degrees) { return 0.03 * degrees; }

/** For squeezed arcs. It is quadratic: a little goes unnoticed, but a diagram in one corner is unreadable. */
double squeezePenalty(double degrees) { return (0.02 + 0.001 * degrees) * degrees; }

}  // namespace

SpacePenalty::SpacePenalty(const RimProblem& problem, const std::vector<Slot>& slots)
    : chordEnds_(2.0 * count(problem.edges)),
      squeezeWeight_(!slots.empty() && slots[0].inset ? kInsetSqueeze : 1) {
  const auto perScenario = [](double sliding, double exact) {
    return PerScenario{static_cast<float>(sliding), static_cast<float>(exact), static_cast<float>(exact)};
  };
  for (const double lap : {0.0, kTau}) {
    for (const Slot& slot : slots) {
      latestStart_.push_back(perScenario(slot.high + lap, slot.restHigh() + lap - kPortMargin));
      earliestEnd_.push_back(perScenario(slot.low + lap, slot.restLow() + lap + kPortMargin));
    }
  }
}

double SpacePenalty::of(const std::vector<Copy>& copies, const std::vector<Run>& runs) const {
  if (latestStart_.empty()) return 0;
  const double fairShare = kFairPart * kTau / (chordEnds_ + count(runs) * arcWeight(0));
  // If the minimum lengths add up to more than the whole rim, scale them down to fit.
  const double scale = std::min(1.0, kTau / (0.5 * kDegree * chordEnds_ + count(runs) * kMinGap));
  const auto gapThatMayGo = static_cast<float>(scale * kMinGap * 2 / 3);
  PerScenario reached{-1e3F, -1e3F, -1e3F};
  PerScenario missing{};
  for (int lap = 0; lap < 2; ++lap) {
    missing = {};
    for (const Run& run : runs) {
      const auto needed = static_cast<float>(scale * (minLength(run.ends) + kMinGap));
      const PerScenario lengths{needed - gapThatMayGo, needed,
                                static_cast<float>(fairShare * arcWeight(run.ends))};
      const int slot = copies[run.first].slot;
      for (int scenario = 0; scenario < 3; ++scenario) {
        if (slot < 0) {
          reached[scenario] += lengths[scenario];
          continue;
        }
        const float start = std::min(reached[scenario], latestStart_[slot][scenario]);
        missing[scenario] += reached[scenario] - start;
        reached[scenario] = std::max(start + lengths[scenario], earliestEnd_[slot + run.size - 1][scenario]);
      }
    }
    for (float& angle : reached) angle -= static_cast<float>(kTau);
  }
  return crampPenalty(missing[0] / kDegree) + slidePenalty(missing[1] / kDegree) +
         squeezeWeight_ * squeezePenalty(missing[2] / kDegree);
}

}  // namespace chordlink::rim
