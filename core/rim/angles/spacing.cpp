// Arc lengths: the second half of the paper's NodeMerging (appendix A). The paper settles them between each
// pair of neighbouring arcs. This file settles them for the whole rim at once.
//
// Border i lies before run i, and must stay between the ports on both sides of it. Three minimum lengths are
// reserved in turn: 2 degrees for each run, then enough for its chord ends, then a gap. Each is cut down only
// in a stretch of the rim where even sliding the ports cannot provide it. What remains is shared by
// `arcWeight`. The cost is that of four taut strings (taut_string.cpp).
//
// Inset ports have no drawing to preserve. They also slide for that last share, and then on into their arcs.
//
// The margins and shares here were chosen by trial. Each takes length from the arcs to keep marks apart.
#include "core/rim/angles/spacing.hpp"

#include <cstdint>

#include "core/count.hpp"
#include "core/rim/angles/taut_string.hpp"

namespace chordlink::rim {
namespace {

/** The most that `claim` leaves unreserved in a crowded run. */
constexpr double kUnclaimed = 0.02 * kDegree;
/** The gap between two arcs where there is length to spare. */
constexpr double kMaxGap = 1.0 * kDegree;
/** Kept between a port and a border on top of kPortMargin, as far as that costs no sliding. */
constexpr double kExtraPortMargin = 2.0 * kDegree;
/** Borders come this near to an inset port where that evens out the arcs. */
constexpr double kMinInset = 3 * kDegree;

/** The slots of a run, numbered on past the last one so that their angles keep rising. */
struct SlotRange {
  int first = 0;
  int size = 0;
};

/** How far ports give way to a border: not at all, as far as they can, or so unless they lean towards it. */
enum class Give : std::uint8_t { None, Fully, ButLean };

double lowest(const Slot& slot, Give give) {
  if (give == Give::None) return slot.restLow();
  return give == Give::ButLean && slot.lean > 0 ? std::min(slot.angle + slot.lean, slot.high) : slot.low;
}

double highest(const Slot& slot, Give give) {
  if (give == Give::None) return slot.restHigh();
  return give == Give::ButLean && slot.lean < 0 ? std::max(slot.angle + slot.lean, slot.low) : slot.high;
}

class Sharing {
 public:
  Sharing(const std::vector<Slot>& slots, const std::vector<Copy>& copies, const std::vector<Run>& runs)
      : slots_(slots),
        copies_(copies),
        runs_(runs),
        n_(count(runs)),
        inset_(!slots.empty() && slots[0].inset),
        slotRanges_(n_),
        minLengths_(n_),
        weights_(n_) {
    int next = -1;
    for (int i = 0; i < n_; ++i) {
      weights_[i] = arcWeight(runs[i].ends);
      const int slot = copies[runs[i].first].slot;
      if (slot < 0) continue;
      if (next < 0) next = slot;
      slotRanges_[i] = {next, runs[i].size};
      next += runs[i].size;
    }
    if (inset_) weighByMembers();
  }

  Spacing run() {
    const std::vector<double> borders = placeBorders();
    Spacing spacing{std::vector<Arc>(n_), std::vector<double>(slots_.size())};
    for (int i = 0; i < n_; ++i) spacing.arcs[i] = fitArc(i, borders[i], borders[i + 1], spacing.ports);
    return spacing;
  }

 private:
  /** Shares each member's weight among its runs as they had it before. An annex floats, and is no link. */
  void weighByMembers() {
    int members = 0;
    for (const Run& run : runs_) members = std::max(members, run.member + 1);
    std::vector<double> neighbours(members);
    std::vector<double> totals(members);
    for (const Copy& copy : copies_)
      neighbours[copy.member] += int{copy.slot >= 0 && !slots_[copy.slot].floats};
    for (int i = 0; i < n_; ++i) {
      neighbours[runs_[i].member] += runs_[i].ends;
      totals[runs_[i].member] += weights_[i];
    }
    for (int i = 0; i < n_; ++i)
      weights_[i] *= memberWeight(neighbours[runs_[i].member]) / totals[runs_[i].member];
  }

  Slot slotAt(int index) const {
    if (index < count(slots_)) return slots_[index];
    Slot slot = slots_[index - count(slots_)];
    slot.angle += kTau;
    slot.low += kTau;
    slot.high += kTau;
    return slot;
  }

  /** Where the borders may lie, `margin` away from the ports. */
  Bounds limits(Give give, double margin) const {
    Bounds bounds{std::vector<double>(n_, -Bounds::kUnbounded), std::vector<double>(n_, Bounds::kUnbounded),
                  kTau};
    for (int i = 0; i < n_; ++i) {
      if (slotRanges_[i].size == 0) continue;
      const Slot first = slotAt(slotRanges_[i].first);
      const Slot last = slotAt(slotRanges_[i].first + slotRanges_[i].size - 1);
      bounds.high[i] = highest(first, give) - margin;
      bounds.low[(i + 1) % n_] = lowest(last, give) + margin - (i + 1 == n_ ? kTau : 0);
    }
    return bounds;
  }

  /**
   * The angle of the first border that brings the copies nearest to their preferred angles: a circular mean.
   */
  double preferredStart(double spare) const {
    double total = 0;
    for (const double weight : weights_) total += weight;
    Point pull;
    double border = 0;
    for (int i = 0; i < n_; ++i) {
      const double length = minLengths_[i] + spare * weights_[i] / total;
      const int middle = (runs_[i].first + runs_[i].size / 2) % count(copies_);
      pull = pull + direction(copies_[middle].preferredAngle - border - length / 2);
      border += length;
    }
    return bearing({}, pull);
  }

  /** Cuts down `lengths` where the bounds are too tight for them, and reserves them in the bounds. */
  void claim(Bounds& bounds, std::vector<double> lengths) {
    const std::vector<double> fairest = bounds.tautString(lengths, 0);
    for (int i = 0; i < n_; ++i) {
      // A little stays unclaimed, so that even here no border need touch a port.
      const double length = fairest[i + 1] - fairest[i];
      lengths[i] = std::min(lengths[i], length - std::min(length / 10, kUnclaimed));
      minLengths_[i] += lengths[i];
    }
    bounds.reserve(lengths);
  }

  std::vector<double> placeBorders() {
    Bounds possible = limits(Give::Fully, 2e-5 / (count(slots_) + 1));
    std::vector<double> lengths(n_);
    for (int i = 0; i < n_; ++i) lengths[i] = minLength(runs_[i].ends) - minLength(0) + 1e-6;
    claim(possible, std::vector<double>(n_, minLength(0)));
    claim(possible, lengths);
    claim(possible, std::vector<double>(n_, kMinGap));
    Bounds bounds = inset_ ? limits(Give::Fully, kMinInset) : limits(Give::None, kPortMargin);
    bounds.reserve(minLengths_);
    Bounds padded =
        inset_ ? limits(Give::ButLean, kInset) : limits(Give::None, kPortMargin + kExtraPortMargin);
    padded.reserve(minLengths_);
    for (int i = 0; i < n_; ++i) {
      // Where exact ports leave too little length, the limits cross, and both sides give way equally.
      const double middle = (bounds.low[i] + bounds.high[i]) / 2;
      const auto allowed = [&](double at) {
        return std::min(std::max(at, possible.low[i]), possible.high[i]);
      };
      const double low = allowed(std::min(bounds.low[i], middle));
      const double high = allowed(std::max(bounds.high[i], middle));
      bounds.low[i] = std::clamp(padded.low[i], low, low + (high - low) / 3);
      bounds.high[i] = std::clamp(padded.high[i], high - (high - low) / 3, high);
    }
    std::vector<double> borders = bounds.tautString(weights_, preferredStart(bounds.period));
    double reserved = 0;
    for (int i = 0; i < n_; ++i) borders[i + 1] += reserved += minLengths_[i];
    return borders;
  }

  /** Brings the run's ports between its borders, and leaves a gap at each end. */
  Arc fitArc(int run, double from, double to, std::vector<double>& ports) const {
    const double length = to - from;
    const double spare = length - minLength(runs_[run].ends);
    const double gap = std::min({kMaxGap, 0.16 * length, std::abs(spare)});
    Arc arc{runs_[run].member, from + gap / 2, to - gap / 2};
    const auto [first, size] = slotRanges_[run];
    const double margin = inset_ ? insetIn(length) : std::min(kPortMargin, length / 3);
    double before = -Bounds::kUnbounded;
    for (int k = 0; k < size; ++k) {
      const double step = std::min(1e-4, length / (4 * size));
      const Slot slot = slotAt(first + k);
      // Ports lean by different amounts, but must keep their order.
      const double wanted = inset_ ? std::max(slot.angle + slot.lean, before + step) : slot.angle;
      const double inside =
          std::min(std::max(wanted, from + margin + k * step), to - margin - (size - 1 - k) * step);
      const double angle = before = std::min(std::max(inside, slot.low), slot.high);
      ports[(first + k) % count(slots_)] = angle - (first + k < count(slots_) ? 0 : kTau);
      arc.start = std::min(arc.start, from + 0.4 * (angle - from));
      arc.end = std::max(arc.end, to - 0.4 * (to - angle));
    }
    return arc;
  }

  const std::vector<Slot>& slots_;
  const std::vector<Copy>& copies_;
  const std::vector<Run>& runs_;
  int n_;
  bool inset_;
  std::vector<SlotRange> slotRanges_;
  std::vector<double> minLengths_;
  std::vector<double> weights_;
};

}  // namespace

Spacing shareRim(const std::vector<Slot>& slots, const std::vector<Copy>& copies,
                 const std::vector<Run>& runs) {
  return Sharing(slots, copies, runs).run();
}

}  // namespace chordlink::rim
