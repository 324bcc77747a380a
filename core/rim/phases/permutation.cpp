// NodePermutation, the paper's second phase (section 3.2): the ports of each group trade members, so that as
// many neighbouring copies as possible belong to one member and will merge.
//
// A block is a stretch of consecutive ports of one group. Its members all differ, so copies can merge only
// where two blocks meet. Call it a joint when the last member of one block is the first of the next. A
// dynamic programme picks each block's first and last member for the most joints.
//
// It completes the paper's recurrence in three ways: it takes the best over the neighbouring block's choices,
// it counts the joint that closes the circle, and it allows no joint across an introvert. The result is
// optimal if every group is one block. Otherwise the programme alternates with trades between the blocks of a
// group.
//
// Only the two best ways into a block are kept, so a pass is linear in the ports. There is one pass for each
// member of the smallest block, where the paper's table takes cubic time.
#include "core/rim/phases/permutation.hpp"

#include <algorithm>
#include <utility>

#include "core/count.hpp"
#include "core/random.hpp"

namespace chordlink::rim {
namespace {

constexpr int kImpossible = -(1 << 28);
/** How often trades and the programme alternate. Chosen by trial: more may save an arc, and take longer. */
constexpr int kAlternations = 12;

/** Consecutive ports of one group, as positions among the copies. */
using Block = std::vector<int>;

std::vector<Block> findBlocks(const std::vector<Copy>& copies, const std::vector<Slot>& slots) {
  const auto groupAt = [&](int position) { return slots[copies[position].slot].group; };
  std::vector<Block> blocks;
  for (int i = 0; i < count(copies); ++i) {
    if (copies[i].slot < 0) continue;
    if (blocks.empty() || groupAt(blocks.back().back()) != groupAt(i)) blocks.emplace_back();
    blocks.back().push_back(i);
  }
  if (count(blocks) > 1 && groupAt(blocks.front().front()) == groupAt(blocks.back().back())) {
    blocks.front().insert(blocks.front().begin(), blocks.back().begin(), blocks.back().end());
    blocks.pop_back();
  }
  return blocks;
}

class Programme {
 public:
  Programme(std::vector<Copy>& copies, const std::vector<Block>& blocks, int members)
      : copies_(copies), blocks_(blocks), cells_(copies.size()), holder_(members, -1) {
    for (int i = 0; i < count(blocks); ++i) {
      if (count(blocks[i]) < count(blocks[origin_])) origin_ = i;
    }
  }

  void run() {
    int bestFirst = 0;
    int maxJoints = -1;
    for (const int first : block(0)) {
      const int joints = cells_[fill(first)].joints;
      if (joints <= maxJoints) continue;
      maxJoints = joints;
      bestFirst = first;
    }
    apply(fill(bestFirst));
  }

 private:
  /**
   * The table's entry for one copy as the last of its block: the most joints so far, and the choices that
   * give them, which are this block's first copy and the previous block's last.
   */
  struct Cell {
    int joints = kImpossible;
    int first = -1;
    int before = -1;
  };

  const Block& block(int step) const { return blocks_[(origin_ + step) % count(blocks_)]; }

  /** The best way to put `first` after the block `from`, whose best last copy is `top`. */
  Cell enter(const Block& from, const Block& to, int top, int first) const {
    const bool touching = (from.back() + 1) % count(copies_) == to.front();
    const int same = touching ? holder_[copies_[first].member] : -1;
    if (same >= 0 && cells_[same].joints >= cells_[top].joints) return {cells_[same].joints + 1, first, same};
    return {cells_[top].joints, first, top};
  }

  /** The two best ways into `to`, or only the way through `forced` if that is not -1. */
  std::pair<Cell, Cell> entries(const Block& from, const Block& to, int forced) {
    int top = from.front();
    for (const int last : from) {
      holder_[copies_[last].member] = last;
      if (cells_[last].joints >= cells_[top].joints) top = last;
    }
    Cell best;
    Cell second;
    for (const int first : to) {
      if (forced >= 0 && first != forced) continue;
      const Cell cell = enter(from, to, top, first);
      if (cell.joints > second.joints) second = cell;
      if (second.joints > best.joints) std::swap(best, second);
    }
    for (const int last : from) holder_[copies_[last].member] = -1;
    return {best, second};
  }

  /** Fills the cells of a block. A copy cannot be both first and last, so the best first takes `second`. */
  void leave(const Block& from, const Cell& best, const Cell& second) {
    for (const int last : from) cells_[last] = last != best.first || count(from) == 1 ? best : second;
  }

  /** Fills the table for one first copy. Returns the best last copy, whose cell then counts the closing
   * joint. */
  int fill(int first) {
    const int n = count(blocks_);
    leave(block(0), {0, first, -1}, {});
    for (int step = 1; step < n; ++step) {
      const auto [best, second] = entries(block(step - 1), block(step), -1);
      leave(block(step), best, second);
    }
    const Cell closing = entries(block(n - 1), block(0), first).first;
    cells_[closing.before].joints = closing.joints;
    return closing.before;
  }

  /** Follows the table back from `last`, and moves the chosen members to the ends of their blocks. */
  void apply(int last) {
    for (int step = count(blocks_) - 1; step >= 0; --step) {
      const Cell cell = cells_[last];
      const int front = block(step).front();
      std::swap(copies_[front].member, copies_[cell.first].member);
      std::swap(copies_[block(step).back()].member, copies_[last == front ? cell.first : last].member);
      last = cell.before;
    }
  }

  std::vector<Copy>& copies_;
  const std::vector<Block>& blocks_;
  std::vector<Cell> cells_;
  /** For each member, its position in the block just left. */
  std::vector<int> holder_;
  int origin_ = 0;
};

/**
 * Gives each port of a group the member of a neighbouring copy, wherever that adds no arc. Trades of equal
 * cost are kept, since they can make a later gain possible.
 */
void tradeAcrossBlocks(std::vector<Copy>& copies, const std::vector<int>& positions, Random& random) {
  const int n = count(copies);
  for (const int position : positions) {
    const int wanted = copies[(position + (random.below(2) == 0 ? 1 : n - 1)) % n].member;
    for (const int other : positions) {
      if (other == position || copies[other].member != wanted) continue;
      if (tradeMembers(copies, position, other) > 0) tradeMembers(copies, position, other);
      break;
    }
  }
}

}  // namespace

int countArcs(const std::vector<Copy>& copies) {
  int arcs = 0;
  for (int i = 0; i < count(copies); ++i) {
    if (copies[i].member != copies[(i + 1) % count(copies)].member) ++arcs;
  }
  return arcs;
}

int tradeMembers(std::vector<Copy>& copies, int first, int second) {
  const int n = count(copies);
  const auto assign = [&](int position, int member) {
    const int before = copies[position == 0 ? n - 1 : position - 1].member;
    const int after = copies[position + 1 == n ? 0 : position + 1].member;
    const int old = std::exchange(copies[position].member, member);
    return int{before == old} + int{after == old} - int{before == member} - int{after == member};
  };
  const int member = copies[first].member;
  const int change = assign(first, copies[second].member);
  return change + assign(second, member);
}

void permute(std::vector<Copy>& copies, const std::vector<Slot>& slots, int members) {
  const std::vector<Block> blocks = findBlocks(copies, slots);
  if (count(blocks) < 2) return;
  Programme programme(copies, blocks, members);
  programme.run();

  std::vector<std::vector<int>> groups = slotsByGroup(slots);
  if (count(groups) == count(blocks)) return;
  std::vector<int> positionOf(slots.size());
  for (int i = 0; i < count(copies); ++i) {
    if (copies[i].slot >= 0) positionOf[copies[i].slot] = i;
  }
  for (std::vector<int>& group : groups) {
    for (int& slot : group) slot = positionOf[slot];
  }
  Random random(1);
  for (int round = 0; round < kAlternations; ++round) {
    for (int pass = 0; pass < 4; ++pass) {
      for (const std::vector<int>& positions : groups) tradeAcrossBlocks(copies, positions, random);
    }
    programme.run();
  }
}

}  // namespace chordlink::rim
