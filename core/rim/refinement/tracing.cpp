// Recovers, for a warm start, which member each port served in an earlier diagram. The paper has no such
// step.
//
// The earlier arcs do not record that, and taking the nearest arc goes wrong where ports have slid. So a beam
// search walks the slots in order, and assigns each a member of its group and an earlier arc of that member.
// It pays for the distance to that arc, and for every jump to an arc other than the same or the next. Each
// slot tries each member of its group on each assignment in the beam, and copies a row of flags for each, so
// the cost is O(width * slots^2).
//
// The weights and the beam's width, at most 24, were chosen by trial. A wider beam recovers more of the
// earlier order, and takes longer.
#include "core/rim/refinement/tracing.hpp"

#include <cstdint>

#include "core/count.hpp"
#include "core/geometry.hpp"
#include "core/random.hpp"

namespace chordlink::rim {
namespace {

constexpr double kJumpCost = 1;
/** With more slots, the beam would be too narrow to help, and too slow, so ports keep their members. */
constexpr int kMaxSlotsToTrade = 1000;

/** One way to assign members to the slots so far. */
struct Assignment {
  double cost = 0;
  /** The assignment of the slots before, as an index into all assignments. */
  int parent = -1;
  /** The slot whose original member this one takes, and the earlier arc that it is matched to, or -1. */
  int donor = -1;
  int arc = -1;
  /** A hash of the set of donors. */
  std::uint32_t used = 0;
};

/** How far an arc lies from a slot. Negative if it lies behind. */
double offset(const Slot& slot, const Arc& arc) {
  const double ahead = signedTurn((arc.start + arc.end) / 2 - slot.angle);
  return std::copysign(std::max(0.0, std::abs(ahead) - (arc.end - arc.start) / 2), ahead);
}

/** The cost of matching a slot to an arc. It is small if the port could slide to the arc. */
double misfit(const Slot& slot, const Arc& arc) {
  const double way = offset(slot, arc);
  const double beyond = std::max({0.0, slot.angle + way - slot.high, slot.low - slot.angle - way});
  return 0.1 * way * way + 4 * beyond;
}

class Tracer {
 public:
  Tracer(const RimProblem& problem, const std::vector<Slot>& slots, const std::vector<Arc>& arcs)
      : problem_(problem),
        slots_(slots),
        arcsOf_(problem.bearings.size()),
        width_(std::clamp(4000 / count(slots), 1, 24)) {
    std::vector<int> ports(problem.bearings.size());
    for (const Port& port : problem.ports) ++ports[port.member];
    for (const Arc& arc : arcs) {
      if (arc.member < 0 || ports[arc.member] == 0) continue;
      arcsOf_[arc.member].push_back(count(arcs_));
      arcs_.push_back(arc);
    }
  }

  /** Assigns the members, or without `trading` leaves each at its port. Returns the cost. */
  double assign(bool trading) {
    const std::vector<std::vector<int>> groups = slotsByGroup(slots_);
    std::vector<int> groupOf(slots_.size());
    for (int group = 0; group < count(groups); ++group) {
      for (const int slot : groups[group]) groupOf[slot] = group;
    }
    assignments_.assign(1, {});
    beam_ = 0;
    taken_.assign(slots_.size(), 0);
    for (int slot = 0; slot < count(slots_); ++slot) {
      for (const int donor : groups[groupOf[slot]]) {
        if (trading || donor == slot) extend(slots_[slot], donor);
      }
      advance();
    }
    return assignments_[beam_].cost;
  }

  std::vector<Copy> bestCopies() const {
    std::vector<Copy> copies(slots_.size());
    for (int slot = count(slots_) - 1, at = beam_; slot >= 0; --slot, at = assignments_[at].parent) {
      copies[slot] = {memberOf(assignments_[at].donor), slot,
                      preferredAngleOf(slots_[slot], assignments_[at].arc)};
    }
    return copies;
  }

 private:
  int memberOf(int donor) const { return problem_.ports[slots_[donor].port].member; }

  double preferredAngleOf(const Slot& slot, int arc) const {
    if (arc < 0 || misfit(slot, arcs_[arc]) > kJumpCost / 4) return slot.angle;
    return slot.angle + signedTurn((arcs_[arc].start + arcs_[arc].end) / 2 - slot.angle);
  }

  /** Offers every way to give `slot` the member of `donor`. */
  void extend(const Slot& slot, int donor) {
    const int member = memberOf(donor);
    int nearest = -1;
    double minMisfit = 0;
    for (const int arc : arcsOf_[member]) {
      const double cost = misfit(slot, arcs_[arc]);
      if (nearest >= 0 && cost >= minMisfit) continue;
      nearest = arc;
      minMisfit = cost;
    }
    for (int parent = beam_; parent < count(assignments_); ++parent) {
      if (taken_[(parent - beam_) * slots_.size() + donor] != 0) continue;
      const Assignment& from = assignments_[parent];
      const std::uint32_t used = from.used + Random(donor).next() * Random(~donor).next();
      offer({from.cost + minMisfit + kJumpCost, parent, donor, nearest, used});
      for (int step = 0; step < 2 && from.arc >= 0; ++step) {
        const int arc = (from.arc + step) % count(arcs_);
        if (arcs_[arc].member == member)
          offer({from.cost + misfit(slot, arcs_[arc]), parent, donor, arc, used});
      }
    }
  }

  /**
   * Keeps the cheapest assignments in order. Two with the same donors and last arc can be continued in the
   * same ways, so only the cheaper stays.
   */
  void offer(const Assignment& assignment) {
    if (count(next_) == width_ && assignment.cost >= next_.back().cost) return;
    int at = 0;
    while (at < count(next_) && (next_[at].used != assignment.used || next_[at].arc != assignment.arc)) ++at;
    if (at == width_) --at;
    if (at == count(next_)) {
      next_.push_back(assignment);
    } else if (next_[at].cost <= assignment.cost) {
      return;
    }
    for (; at > 0 && next_[at - 1].cost > assignment.cost; --at) next_[at] = next_[at - 1];
    next_[at] = assignment;
  }

  void advance() {
    const std::size_t n = slots_.size();
    std::vector<char> taken(next_.size() * n);
    for (int i = 0; i < count(next_); ++i) {
      std::copy_n(&taken_[(next_[i].parent - beam_) * n], n, &taken[i * n]);
      taken[i * n + next_[i].donor] = 1;
    }
    taken_.swap(taken);
    beam_ = count(assignments_);
    assignments_.insert(assignments_.end(), next_.begin(), next_.end());
    next_.clear();
  }

  const RimProblem& problem_;
  const std::vector<Slot>& slots_;
  /** The earlier arcs of the members that have ports now. */
  std::vector<Arc> arcs_;
  std::vector<std::vector<int>> arcsOf_;
  int width_;
  std::vector<Assignment> assignments_;
  /** Where the beam begins in `assignments_`, and for each assignment in it a row of the donors used. */
  int beam_ = 0;
  std::vector<char> taken_;
  std::vector<Assignment> next_;
};

}  // namespace

std::vector<Copy> traceArcs(const RimProblem& problem, const std::vector<Slot>& slots,
                            const std::vector<Arc>& arcs) {
  if (slots.empty()) return {};
  // If the caller applied the earlier trades, the ports have the right members already, so prefer those.
  Tracer tracer(problem, slots, arcs);
  const double asGiven = tracer.assign(false);
  std::vector<Copy> given = tracer.bestCopies();
  if (count(slots) > kMaxSlotsToTrade) return given;
  return tracer.assign(true) < asGiven - kJumpCost / 2 ? tracer.bestCopies() : given;
}

}  // namespace chordlink::rim
