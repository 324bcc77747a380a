#include "core/rim/tracing.hpp"

#include <cstdint>

#include "core/count.hpp"
#include "core/geometry.hpp"
#include "core/random.hpp"

// A diagram does not record which port served which member, and the nearest arc misleads where ports slid. So
// a beam search walks the slots in order, and charges for every step that is not to the same arc or the next.
namespace chordlink::rim {
namespace {

constexpr double kJump = 1;
/** Beyond this the beam would be too narrow to help, and too slow. */
constexpr int kMostSlotsToDeal = 1000;

/** One way to deal the slots so far. */
struct Deal {
  double cost = 0;
  /** The deal for the slots before, as an index into all deals. */
  int parent = -1;
  /** The slot whose original member is dealt, and the earlier arc that it retraces, or -1. */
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

/** Little while the port could slide there. */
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

  /** Deals the members, or without `trading` leaves each where it is. Returns the cost. */
  double deal(bool trading) {
    const std::vector<std::vector<int>> groups = slotsByGroup(slots_);
    std::vector<int> groupOf(slots_.size());
    for (int group = 0; group < count(groups); ++group) {
      for (const int slot : groups[group]) groupOf[slot] = group;
    }
    deals_.assign(1, {});
    beam_ = 0;
    taken_.assign(slots_.size(), 0);
    for (int slot = 0; slot < count(slots_); ++slot) {
      for (const int donor : groups[groupOf[slot]]) {
        if (trading || donor == slot) extend(slots_[slot], donor);
      }
      advance();
    }
    return deals_[beam_].cost;
  }

  std::vector<Copy> dealt() const {
    std::vector<Copy> copies(slots_.size());
    for (int slot = count(slots_) - 1, at = beam_; slot >= 0; --slot, at = deals_[at].parent) {
      copies[slot] = {memberOf(deals_[at].donor), slot, homeOf(slots_[slot], deals_[at].arc)};
    }
    return copies;
  }

 private:
  int memberOf(int donor) const { return problem_.ports[slots_[donor].port].member; }

  double homeOf(const Slot& slot, int arc) const {
    if (arc < 0 || misfit(slot, arcs_[arc]) > kJump / 4) return slot.angle;
    return slot.angle + signedTurn((arcs_[arc].start + arcs_[arc].end) / 2 - slot.angle);
  }

  /** Offers every way to give `slot` the member of `donor`. */
  void extend(const Slot& slot, int donor) {
    const int member = memberOf(donor);
    int nearest = -1;
    double least = 0;
    for (const int arc : arcsOf_[member]) {
      const double cost = misfit(slot, arcs_[arc]);
      if (nearest >= 0 && cost >= least) continue;
      nearest = arc;
      least = cost;
    }
    for (int parent = beam_; parent < count(deals_); ++parent) {
      if (taken_[(parent - beam_) * slots_.size() + donor] != 0) continue;
      const Deal& from = deals_[parent];
      const std::uint32_t used = from.used + Random(donor).next() * Random(~donor).next();
      offer({from.cost + least + kJump, parent, donor, nearest, used});
      for (int step = 0; step < 2 && from.arc >= 0; ++step) {
        const int arc = (from.arc + step) % count(arcs_);
        if (arcs_[arc].member == member)
          offer({from.cost + misfit(slot, arcs_[arc]), parent, donor, arc, used});
      }
    }
  }

  /** Keeps the cheapest deals in order, and only one of those that have the same future. */
  void offer(const Deal& deal) {
    if (count(next_) == width_ && deal.cost >= next_.back().cost) return;
    int at = 0;
    while (at < count(next_) && (next_[at].used != deal.used || next_[at].arc != deal.arc)) ++at;
    if (at == width_) --at;
    if (at == count(next_)) {
      next_.push_back(deal);
    } else if (next_[at].cost <= deal.cost) {
      return;
    }
    for (; at > 0 && next_[at - 1].cost > deal.cost; --at) next_[at] = next_[at - 1];
    next_[at] = deal;
  }

  void advance() {
    const std::size_t n = slots_.size();
    std::vector<char> taken(next_.size() * n);
    for (int i = 0; i < count(next_); ++i) {
      std::copy_n(&taken_[(next_[i].parent - beam_) * n], n, &taken[i * n]);
      taken[i * n + next_[i].donor] = 1;
    }
    taken_.swap(taken);
    beam_ = count(deals_);
    for (const Deal& deal : next_) deals_.push_back(deal);
    next_.clear();
  }

  const RimProblem& problem_;
  const std::vector<Slot>& slots_;
  /** The earlier arcs of the members that have ports now. */
  std::vector<Arc> arcs_;
  std::vector<std::vector<int>> arcsOf_;
  int width_;
  std::vector<Deal> deals_;
  /** Where the deals that are still in the running begin, and for each a row of the donors that it has used.
   */
  int beam_ = 0;
  std::vector<char> taken_;
  std::vector<Deal> next_;
};

}  // namespace

std::vector<Copy> traceArcs(const RimProblem& problem, const std::vector<Slot>& slots,
                            const std::vector<Arc>& arcs) {
  if (slots.empty()) return {};
  // A caller that applied the earlier trades hands the ports back already dealt.
  Tracer tracer(problem, slots, arcs);
  const double asGiven = tracer.deal(false);
  std::vector<Copy> given = tracer.dealt();
  if (count(slots) > kMostSlotsToDeal) return given;
  return tracer.deal(true) < asGiven - kJump / 2 ? tracer.dealt() : given;
}

}  // namespace chordlink::rim
