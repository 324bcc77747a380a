// Links arrive on the side of a disc that faces the network. If most members have one, they all crowd there,
// and one or two take the whole far side. An annex is a copy without a link on that far side. O(ports + arcs)
// for each wide gap.
#include "core/rim/annexes.hpp"

#include <utility>

#include "core/count.hpp"
#include "core/rim/ranking.hpp"
#include "core/rim/room.hpp"

namespace chordlink::rim {
namespace {

constexpr double kNarrowestGap = 50 * kDegree;
/** A rim gets annexes if this much of its gaps is left when all who can reach them have their fair length. */
constexpr double kWorthFilling = 55 * kDegree;
/** A member that has more of its fair length than this needs no annex. */
constexpr double kContent = 0.75;
/** How much the earlier choice is favoured, so that annexes do not flicker in a drag. */
constexpr double kLoyalty = 2;

struct Gap {
  double start = 0;
  double length = 0;
  Port before;
  Port after;
  double spare = 0;
};

class Annexing {
 public:
  Annexing(const RimProblem& problem, const Rim* previous)
      : problem_(problem),
        previous_(previous),
        members_(count(problem.bearings)),
        fair_(members_),
        lack_(members_),
        port_(members_, -1) {
    for (const InnerEdge& edge : problem.edges) {
      ++fair_[edge.source];
      ++fair_[edge.target];
    }
    const double total = 2 * count(problem.edges) + members_ * arcWeight(0);
    for (double& share : fair_) share = kTau * arcWeight(share) / total;
    lack_ = fair_;
    measureGaps();
    for (int member = 0; member < members_; ++member) {
      if (port_[member] < 0) introvertsNeed_ += std::exchange(lack_[member], 0);
      lack_[member] = std::max(0.0, lack_[member]);
    }
  }

  std::vector<Port> run() {
    double open = 0;
    for (const Gap& gap : gaps_) open += gap.length;
    double spare = 0;
    for (Gap& gap : gaps_) {
      const double flanks = takenByFlank(gap.before) + takenByFlank(gap.after);
      spare += gap.spare = gap.length * (1 - introvertsNeed_ / open) - flanks;
    }
    for (const Gap& gap : gaps_) fill(gap, spare);
    return annexes_;
  }

 private:
  /** Lists the wide gaps, and shares each other gap between the members at its ends. */
  void measureGaps() {
    const std::vector<Slot> slots = orderPorts(problem_);
    for (int i = 0; i < count(slots); ++i) {
      const Slot& next = slots[(i + 1) % count(slots)];
      const Gap gap{slots[i].angle, next.angle - slots[i].angle + (i + 1 == count(slots) ? kTau : 0),
                    problem_.ports[slots[i].port], problem_.ports[next.port]};
      port_[gap.before.member] = gap.start;
      group_ = std::max(group_, slots[i].group);
      if (gap.length >= kNarrowestGap) {
        gaps_.push_back(gap);
      } else {
        for (const int member : {gap.before.member, gap.after.member}) lack_[member] -= gap.length / 2;
      }
    }
  }

  /** Whoever holds the port at the end of a gap grows into it. The search may yet trade a shared port. */
  double takenByFlank(const Port& port) {
    const auto isPartner = [&](const Port& other) {
      return other.group == port.group && other.member != port.member;
    };
    if (std::any_of(problem_.ports.begin(), problem_.ports.end(), isPartner)) return kTau / members_ / 2;
    return std::exchange(lack_[port.member], 0);
  }

  /** For each member, how far into the gap its earlier arc lay, or -1. */
  [[nodiscard]] std::vector<double> earlierPlaces(const Gap& gap) const {
    std::vector<double> places(members_, -1);
    for (int i = 0; previous_ != nullptr && i < count(previous_->arcs); ++i) {
      const auto [member, start, end] = previous_->arcs[i];
      const double from = turn(start - gap.start);
      if (member >= 0 && from + end - start < gap.length) places[member] = from + (end - start) / 2;
    }
    return places;
  }

  void fill(const Gap& gap, double allSpare) {
    const std::vector<double> earlier = earlierPlaces(gap);
    std::vector<double> urgency(members_);
    bool wasFilled = false;
    for (int member = 0; member < members_; ++member) {
      const bool stays = earlier[member] >= 0 && lack_[member] > 0;
      urgency[member] = -lack_[member] * (stays ? kLoyalty : 1);
      wasFilled = wasFilled || stays;
    }
    if (allSpare * (wasFilled ? kLoyalty : 1) < kWorthFilling) return;
    double spare = gap.spare;
    ++group_;
    for (const int member : ranking(urgency)) {
      const double need = 0.7 * lack_[member] / (earlier[member] >= 0 ? kLoyalty : 1);
      if (-urgency[member] < (1 - kContent) * fair_[member] || need > spare) continue;
      spare -= std::exchange(lack_[member], 0);
      // A new annex starts opposite its member's ports, as in a mirror.
      const double across = turn(gap.start - port_[member]) / std::max(kDegree, kTau - gap.length);
      const double place =
          earlier[member] >= 0 ? earlier[member] : gap.length * std::clamp(across, 0.05, 0.95);
      annexes_.push_back({member, group_, turn(gap.start + place), place, gap.length - place, true});
    }
  }

  const RimProblem& problem_;
  const Rim* previous_;
  int members_;
  /** The length that each member would have on a rim without ports, and how much of it the ports deny. */
  std::vector<double> fair_;
  std::vector<double> lack_;
  /** The angle of one of each member's ports, or -1. */
  std::vector<double> port_;
  double introvertsNeed_ = 0;
  std::vector<Gap> gaps_;
  /** The annexes of one gap are a group, so that the search can reorder them. */
  int group_ = 0;
  std::vector<Port> annexes_;
};

}  // namespace

std::vector<Port> chooseAnnexes(const RimProblem& problem, const Rim* previous) {
  return Annexing(problem, previous).run();
}

}  // namespace chordlink::rim
