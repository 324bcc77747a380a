// Chooses annexes: extra copies, without a link, for members whose arcs would be too short. The paper has
// none.
//
// Links arrive on the side of a disc that faces the network. If most members have one, their arcs all crowd
// there, and one or two arcs cover the whole far side. This file compares each member's fair length, the one
// it would have on a rim without ports, with what the ports leave it. It then fills each wide gap between
// ports greedily, starting with the member that lacks most. After sorting the ports, each wide gap costs
// O(ports + arcs + members log members).
//
// The constants were chosen by trial. They trade the number of arcs against the evenness of their lengths.
#include "core/rim/refinement/annexes.hpp"

#include <utility>

#include "core/count.hpp"
#include "core/ranking.hpp"
#include "core/rim/angles/spacing.hpp"

namespace chordlink::rim {
namespace {

/** Only a gap between ports that is at least this wide gets annexes. */
constexpr double kMinAnnexGap = 50 * kDegree;
/** A rim gets annexes if this much of its wide gaps is left after introverts and the arcs at their ends. */
constexpr double kMinSpareLength = 55 * kDegree;
/** A member that has more of its fair length than this needs no annex. */
constexpr double kEnoughShare = 0.75;
/** The factor by which the earlier choice is favoured, so that annexes do not flicker in a drag. */
constexpr double kHysteresis = 2;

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
    for (const Port& port : problem.ports) ++fair_[port.member];
    double total = 0;
    for (double& share : fair_) total += share = memberWeight(share);
    for (double& share : fair_) share *= kTau / total;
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
      if (gap.length >= kMinAnnexGap) {
        gaps_.push_back(gap);
      } else {
        for (const int member : {gap.before.member, gap.after.member}) lack_[member] -= gap.length / 2;
      }
    }
  }

  /**
   * How much of a gap is taken by the arc that holds `port`, at the gap's end. If the port can be traded, its
   * member is not known yet, and half an average arc is assumed.
   */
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
      urgency[member] = -lack_[member] * (stays ? kHysteresis : 1);
      wasFilled = wasFilled || stays;
    }
    if (allSpare * (wasFilled ? kHysteresis : 1) < kMinSpareLength) return;
    double spare = gap.spare;
    ++group_;
    for (const int member : ranking(urgency)) {
      // An annex is worth adding if the gap has space for most of what the member lacks.
      const double need = 0.7 * lack_[member] / (earlier[member] >= 0 ? kHysteresis : 1);
      if (-urgency[member] < (1 - kEnoughShare) * fair_[member] || need > spare) continue;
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
