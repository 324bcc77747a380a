// The state of the refined search, with an incremental count of its crossings. The paper has no counterpart.
//
// Two chords cross if exactly one end of one lies between the ends of the other. So each border between runs
// holds a bit set of the chords that have exactly one end before it. The exclusive or of two borders is then
// the set of chords with exactly one end between them, and a population count gives the crossings. Counting
// one chord takes O(chords / 64). A new order rebuilds the sets in O(copies + chords + runs * chords / 64).
#include "core/rim/refinement/circular_order.hpp"

#include <algorithm>
#include <bit>

namespace chordlink::rim {
namespace {

/**
 * A chord with more arc pairs than this, 7 arcs at each end, tries only the short ones. Chosen by trial: a
 * larger limit finds more, and leaves work for fewer moves.
 */
constexpr int kMaxArcPairs = 49;

constexpr std::uint64_t bitOf(int chord) { return std::uint64_t{1} << (chord & 63); }

}  // namespace

CircularOrder::CircularOrder(const RimProblem& problem, const std::vector<Copy>& copies,
                             const std::vector<ArcPair>& arcPairs)
    : problem_(&problem),
      words_(count(arcPairs) / 64 + 1),
      copies_(copies),
      anchors_(arcPairs.size()),
      placed_(words_) {
  indexCopies();
  for (ArcPair& anchor : anchors_) anchor.source = anchor.target = idOf(copies.front());
  indexChords();
  for (int chord = 0; chord < count(arcPairs); ++chord) {
    if (problem.edges[chord].source == problem.edges[chord].target) loops_.push_back(chord);
    lifted_.push_back(chord);
    if (arcPairs[chord].source >= 0) place(arcPairs[chord]);
  }
}

void CircularOrder::indexCopies() {
  mergeCopies(copies_, runs_);
  const int members = count(problem_->bearings);
  positions_.resize(count(problem_->ports) + members);
  runOfId_.resize(positions_.size());
  firstRun_.assign(members, -1);
  nextRun_.resize(runs_.size());
  for (int run = count(runs_) - 1; run >= 0; --run) {
    nextRun_[run] = firstRun_[runs_[run].member];
    firstRun_[runs_[run].member] = run;
  }
  int run = -1;
  int before = copies_.back().member;
  for (int position = 0; position < count(copies_); ++position) {
    const Copy& copy = copies_[position];
    run += int{copy.member != before};
    before = copy.member;
    positions_[idOf(copy)] = position;
    runOfId_[idOf(copy)] = run < 0 ? count(runs_) - 1 : run;
  }
}

void CircularOrder::indexChords() {
  const int words = words_;
  borders_.assign((runs_.size() + 1) * words, 0);
  arcPairs_.resize(anchors_.size());
  Word* const after = borders_.data() + words;
  for (int chord = 0; chord < count(anchors_); ++chord) {
    const ArcPair pair{runOfId_[anchors_[chord].source], runOfId_[anchors_[chord].target]};
    arcPairs_[chord] = pair;
    after[pair.source * words + (chord >> 6)] ^= bitOf(chord);
    after[pair.target * words + (chord >> 6)] ^= bitOf(chord);
    ++runs_[pair.source].ends;
    ++runs_[pair.target].ends;
  }
  for (int word = 0; word < words; ++word) {
    Word open = 0;
    for (int run = 0; run < count(runs_); ++run)
      after[run * words + word] = open ^= after[run * words + word];
  }
}

void CircularOrder::reorder(const CircularOrder& from, const std::vector<Copy>& copies) {
  copies_ = copies;
  anchors_ = from.anchors_;
  placed_ = from.placed_;
  lifted_ = from.lifted_;
  crossings_ = from.crossings_;
  indexCopies();
  indexChords();
}

int CircularOrder::crossingsOf(ArcPair pair) const {
  const Word* const a = border(pair.source);
  const Word* const b = border(pair.target);
  int crossings = 0;
  // A chord that ends on either run differs in only one of the two comparisons.
#pragma GCC unroll 1
  for (int w = 0; w < words_; ++w) {
    crossings += std::popcount((a[w] ^ b[w]) & (a[w + words_] ^ b[w + words_]) & placed_[w]);
  }
  return crossings;
}

void CircularOrder::listArcPairs(int chord, std::vector<ArcPair>& arcPairs) const {
  const auto [from, to] = problem_->edges[chord];
  arcPairs.clear();
  for (int source = firstRun_[from]; source >= 0 && count(arcPairs) <= kMaxArcPairs;
       source = nextRun_[source]) {
    for (int target = firstRun_[to]; target >= 0; target = nextRun_[target]) {
      if (from != to || source == target) arcPairs.push_back({source, target});
    }
  }
  if (count(arcPairs) <= kMaxArcPairs || from == to) return;
  arcPairs.clear();
  int before = firstRun_[to];
  while (nextRun_[before] >= 0) before = nextRun_[before];
  for (int source = firstRun_[from], after = firstRun_[to]; source >= 0; source = nextRun_[source]) {
    for (; after >= 0 && after < source; after = nextRun_[after]) before = after;
    arcPairs.push_back({source, before});
    arcPairs.push_back({source, after >= 0 ? after : firstRun_[to]});
  }
}

// The chords of one run never cross each other, so each can be counted alone.
int CircularOrder::crossingsAtBorders(int run, int first, std::vector<int>& costs) const {
  const int n = count(runs_);
  const int size = count(costs);
  int work = 0;
  std::fill(costs.begin(), costs.end(), 0);
  for (const int chord : lifted_) {
    const auto [source, target] = problem_->edges[chord];
    if (source == target) continue;
    const int neighbour = source == runs_[run].member ? target : source;
    for (int k = 0; k < size; ++k) {
      const Word* const at = border(first + k < n ? first + k : first + k - n);
      int minCrossings = count(arcPairs_);
      for (int far = firstRun_[neighbour]; far >= 0; far = nextRun_[far]) {
        const Word* const b = border(far);
        int crossings = 0;
#pragma GCC unroll 1
        for (int w = 0; w < words_; ++w) {
          crossings += std::popcount((at[w] ^ b[w]) & (at[w] ^ b[w + words_]) & placed_[w]);
        }
        minCrossings = std::min(minCrossings, crossings);
        work += 2 + words_;
      }
      costs[k] += minCrossings;
    }
  }
  return work;
}

void CircularOrder::lift(int chord) {
  if ((placed_[chord >> 6] & bitOf(chord)) == 0) return;
  placed_[chord >> 6] ^= bitOf(chord);
  crossings_ -= crossingsOf(arcPairs_[chord]);
  lifted_.push_back(chord);
}

void CircularOrder::liftRun(int run) {
  for (int w = 0; w < words_; ++w) {
    for (Word ending = border(run)[w] ^ border(run + 1)[w]; ending != 0; ending &= ending - 1) {
      lift(64 * w + std::countr_zero(ending));
    }
  }
  for (const int loop : loops_) {
    if (arcPairs_[loop].source == run) lift(loop);
  }
}

void CircularOrder::toggle(int chord, ArcPair pair, int change) {
  const auto [low, high] = std::minmax(pair.source, pair.target);
  const int words = words_;
  for (int index = low + 1; index <= high; ++index) borders_[index * words + (chord >> 6)] ^= bitOf(chord);
  runs_[low].ends += change;
  runs_[high].ends += change;
}

void CircularOrder::place(ArcPair pair) {
  const int chord = lifted_.back();
  lifted_.pop_back();
  if (pair != arcPairs_[chord]) {
    toggle(chord, arcPairs_[chord], -1);
    toggle(chord, pair, 1);
    arcPairs_[chord] = pair;
    anchors_[chord] = {idOf(copies_[runs_[pair.source].first]), idOf(copies_[runs_[pair.target].first])};
  }
  crossings_ += crossingsOf(pair);
  placed_[chord >> 6] |= bitOf(chord);
}

void CircularOrder::putBack(int crossings) {
  for (const int chord : lifted_) placed_[chord >> 6] |= bitOf(chord);
  lifted_.clear();
  crossings_ = crossings;
}

}  // namespace chordlink::rim
