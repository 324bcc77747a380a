#include "core/rim/room.hpp"

#include "core/count.hpp"
#include "core/rim/tube.hpp"

// The lengths of the paper's NodeMerging (appendix A), settled for the whole rim at once and not pair by
// pair. Border i lies before run i, and the ports on both sides confine it. Each run first gets 2 degrees,
// then room for its chord ends, then a gap, each cut down only where even sliding cannot provide it. The rest
// is shared by weight.
namespace chordlink::rim {
namespace {

constexpr double kUnclaimed = 0.02 * kDegree;
constexpr double kWidestGap = 1.0 * kDegree;
/** Kept between a port and a border on top of kPortMargin, as far as that costs no sliding. */
constexpr double kComfort = 2.0 * kDegree;

/** The slots of a run, numbered on past the last one so that their angles keep rising. */
struct Berth {
  int first = 0;
  int size = 0;
};

class Sharing {
 public:
  Sharing(const std::vector<Slot>& slots, const std::vector<Copy>& copies, const std::vector<Run>& runs)
      : slots_(slots), copies_(copies), runs_(runs), n_(count(runs)), berths_(n_), least_(n_), weights_(n_) {
    int next = -1;
    for (int i = 0; i < n_; ++i) {
      weights_[i] = arcWeight(runs[i].ends);
      const int slot = copies[runs[i].first].slot;
      if (slot < 0) continue;
      if (next < 0) next = slot;
      berths_[i] = {next, runs[i].size};
      next += runs[i].size;
    }
  }

  Spacing run() {
    const std::vector<double> borders = placeBorders();
    Spacing spacing{std::vector<Arc>(n_), std::vector<double>(slots_.size())};
    for (int i = 0; i < n_; ++i) spacing.arcs[i] = fitArc(i, borders[i], borders[i + 1], spacing.ports);
    return spacing;
  }

 private:
  Slot slotAt(int index) const {
    if (index < count(slots_)) return slots_[index];
    const Slot& slot = slots_[index - count(slots_)];
    return {slot.port, slot.group, slot.angle + kTau, slot.low + kTau, slot.high + kTau, slot.floats};
  }

  /** Where the borders may lie if the ports slide as far as they can, or else stay `margin` from exact ports.
   */
  Tube limits(bool sliding, double margin) const {
    Tube tube{std::vector<double>(n_, -Tube::kOpen), std::vector<double>(n_, Tube::kOpen), kTau};
    for (int i = 0; i < n_; ++i) {
      if (berths_[i].size == 0) continue;
      const Slot first = slotAt(berths_[i].first);
      const Slot last = slotAt(berths_[i].first + berths_[i].size - 1);
      tube.high[i] = (sliding ? first.high : first.restHigh()) - margin;
      tube.low[(i + 1) % n_] = (sliding ? last.low : last.restLow()) + margin - (i + 1 == n_ ? kTau : 0);
    }
    return tube;
  }

  /** The first border that brings the copies nearest to their homes, if the ports let the rim turn. */
  double preferredStart(double spare) const {
    double total = 0;
    for (const double weight : weights_) total += weight;
    Point pull;
    double border = 0;
    for (int i = 0; i < n_; ++i) {
      const double length = least_[i] + spare * weights_[i] / total;
      const int middle = (runs_[i].first + runs_[i].size / 2) % count(copies_);
      pull = pull + direction(copies_[middle].home - border - length / 2);
      border += length;
    }
    return bearing({}, pull);
  }

  /** Cuts down `lengths` where the tube is too short for them, and reserves them in it. */
  void claim(Tube& tube, std::vector<double> lengths) {
    const std::vector<double> fairest = tube.tautString(lengths, 0);
    for (int i = 0; i < n_; ++i) {
      // A little stays unclaimed, so that even here no border need touch a port.
      const double length = fairest[i + 1] - fairest[i];
      lengths[i] = std::min(lengths[i], length - std::min(length / 10, kUnclaimed));
      least_[i] += lengths[i];
    }
    tube.reserve(lengths);
  }

  std::vector<double> placeBorders() {
    Tube possible = limits(true, 2e-5 / (count(slots_) + 1));
    std::vector<double> lengths(n_);
    for (int i = 0; i < n_; ++i) lengths[i] = leastLength(runs_[i].ends) - leastLength(0) + 1e-6;
    claim(possible, std::vector<double>(n_, leastLength(0)));
    claim(possible, lengths);
    claim(possible, std::vector<double>(n_, kLeastGap));
    Tube tube = limits(false, kPortMargin);
    tube.reserve(least_);
    Tube comfortable = limits(false, kPortMargin + kComfort);
    comfortable.reserve(least_);
    for (int i = 0; i < n_; ++i) {
      // Where exact ports leave too little room the limits cross, and both sides give way equally.
      const double middle = (tube.low[i] + tube.high[i]) / 2;
      const auto allowed = [&](double at) {
        return std::min(std::max(at, possible.low[i]), possible.high[i]);
      };
      const double low = allowed(std::min(tube.low[i], middle));
      const double high = allowed(std::max(tube.high[i], middle));
      tube.low[i] = std::clamp(comfortable.low[i], low, low + (high - low) / 3);
      tube.high[i] = std::clamp(comfortable.high[i], high - (high - low) / 3, high);
    }
    std::vector<double> borders = tube.tautString(weights_, preferredStart(tube.period));
    double reserved = 0;
    for (int i = 0; i < n_; ++i) borders[i + 1] += reserved += least_[i];
    return borders;
  }

  /** Brings the run's ports between its borders, and leaves a gap at each end. */
  Arc fitArc(int run, double from, double to, std::vector<double>& ports) const {
    const double length = to - from;
    const double spare = length - leastLength(runs_[run].ends);
    const double gap = std::min({kWidestGap, 0.16 * length, std::abs(spare)});
    Arc arc{runs_[run].member, from + gap / 2, to - gap / 2};
    const auto [first, size] = berths_[run];
    const double margin = std::min(kPortMargin, length / 3);
    for (int k = 0; k < size; ++k) {
      const double step = std::min(1e-4, length / (4 * size));
      const Slot slot = slotAt(first + k);
      const double inside =
          std::min(std::max(slot.angle, from + margin + k * step), to - margin - (size - 1 - k) * step);
      const double angle = std::min(std::max(inside, slot.low), slot.high);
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
  std::vector<Berth> berths_;
  std::vector<double> least_;
  std::vector<double> weights_;
};

}  // namespace

Spacing shareRim(const std::vector<Slot>& slots, const std::vector<Copy>& copies,
                 const std::vector<Run>& runs) {
  return Sharing(slots, copies, runs).run();
}

}  // namespace chordlink::rim
