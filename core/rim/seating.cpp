#include "core/rim/seating.hpp"

#include <algorithm>
#include <bit>

namespace chordlink::rim {
namespace {

constexpr int kMostRoutes = 49;

constexpr std::uint64_t bitOf(int chord) { return std::uint64_t{1} << (chord & 63); }

}  // namespace

Seating::Seating(const RimProblem& problem, const std::vector<Copy>& copies, const std::vector<Route>& routes)
    : problem_(&problem),
      words_(count(routes) / 64 + 1),
      copies_(copies),
      anchors_(routes.size()),
      placed_(words_) {
  indexCopies();
  for (Route& anchor : anchors_) anchor.source = anchor.target = tokenOf(copies.front());
  indexChords();
  for (int chord = 0; chord < count(routes); ++chord) {
    if (problem.edges[chord].source == problem.edges[chord].target) loops_.push_back(chord);
    lifted_.push_back(chord);
    if (routes[chord].source >= 0) place(routes[chord]);
  }
}

void Seating::indexCopies() {
  mergeCopies(copies_, runs_);
  const int members = count(problem_->bearings);
  positions_.resize(count(problem_->ports) + members);
  runOfToken_.resize(positions_.size());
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
    positions_[tokenOf(copy)] = position;
    runOfToken_[tokenOf(copy)] = run < 0 ? count(runs_) - 1 : run;
  }
}

void Seating::indexChords() {
  const int words = words_;
  borders_.assign((runs_.size() + 1) * words, 0);
  routes_.resize(anchors_.size());
  Word* const after = borders_.data() + words;
  for (int chord = 0; chord < count(anchors_); ++chord) {
    const Route route{runOfToken_[anchors_[chord].source], runOfToken_[anchors_[chord].target]};
    routes_[chord] = route;
    after[route.source * words + (chord >> 6)] ^= bitOf(chord);
    after[route.target * words + (chord >> 6)] ^= bitOf(chord);
    ++runs_[route.source].ends;
    ++runs_[route.target].ends;
  }
  for (int word = 0; word < words; ++word) {
    Word open = 0;
    for (int run = 0; run < count(runs_); ++run)
      after[run * words + word] = open ^= after[run * words + word];
  }
}

void Seating::rearrange(const Seating& from, const std::vector<Copy>& copies) {
  copies_ = copies;
  anchors_ = from.anchors_;
  placed_ = from.placed_;
  lifted_ = from.lifted_;
  crossings_ = from.crossings_;
  indexCopies();
  indexChords();
}

int Seating::crossingsOf(Route route) const {
  const Word* const a = border(route.source);
  const Word* const b = border(route.target);
  int crossings = 0;
  // A chord that ends on either run differs in only one of the two comparisons.
#pragma GCC unroll 1
  for (int w = 0; w < words_; ++w) {
    crossings += std::popcount((a[w] ^ b[w]) & (a[w + words_] ^ b[w + words_]) & placed_[w]);
  }
  return crossings;
}

void Seating::listRoutes(int chord, std::vector<Route>& routes) const {
  const auto [from, to] = problem_->edges[chord];
  routes.clear();
  for (int source = firstRun_[from]; source >= 0 && count(routes) <= kMostRoutes; source = nextRun_[source]) {
    for (int target = firstRun_[to]; target >= 0; target = nextRun_[target]) {
      if (from != to || source == target) routes.push_back({source, target});
    }
  }
  if (count(routes) <= kMostRoutes || from == to) return;
  routes.clear();
  int before = firstRun_[to];
  while (nextRun_[before] >= 0) before = nextRun_[before];
  for (int source = firstRun_[from], after = firstRun_[to]; source >= 0; source = nextRun_[source]) {
    for (; after >= 0 && after < source; after = nextRun_[after]) before = after;
    routes.push_back({source, before});
    routes.push_back({source, after >= 0 ? after : firstRun_[to]});
  }
}

// The chords of one run never cross each other, so each can be priced alone.
int Seating::priceBorders(int run, int first, std::vector<int>& costs) const {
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
      int least = count(routes_);
      for (int far = firstRun_[neighbour]; far >= 0; far = nextRun_[far]) {
        const Word* const b = border(far);
        int crossings = 0;
#pragma GCC unroll 1
        for (int w = 0; w < words_; ++w) {
          crossings += std::popcount((at[w] ^ b[w]) & (at[w] ^ b[w + words_]) & placed_[w]);
        }
        least = std::min(least, crossings);
        work += 2 + words_;
      }
      costs[k] += least;
    }
  }
  return work;
}

void Seating::lift(int chord) {
  if ((placed_[chord >> 6] & bitOf(chord)) == 0) return;
  placed_[chord >> 6] ^= bitOf(chord);
  crossings_ -= crossingsOf(routes_[chord]);
  lifted_.push_back(chord);
}

void Seating::liftRun(int run) {
  for (int w = 0; w < words_; ++w) {
    for (Word ending = border(run)[w] ^ border(run + 1)[w]; ending != 0; ending &= ending - 1) {
      lift(64 * w + std::countr_zero(ending));
    }
  }
  for (const int loop : loops_) {
    if (routes_[loop].source == run) lift(loop);
  }
}

void Seating::toggle(int chord, Route route, int change) {
  const auto [low, high] = std::minmax(route.source, route.target);
  const int words = words_;
  for (int index = low + 1; index <= high; ++index) borders_[index * words + (chord >> 6)] ^= bitOf(chord);
  runs_[low].ends += change;
  runs_[high].ends += change;
}

void Seating::place(Route route) {
  const int chord = lifted_.back();
  lifted_.pop_back();
  if (route != routes_[chord]) {
    toggle(chord, routes_[chord], -1);
    toggle(chord, route, 1);
    routes_[chord] = route;
    anchors_[chord] = {tokenOf(copies_[runs_[route.source].first]),
                       tokenOf(copies_[runs_[route.target].first])};
  }
  crossings_ += crossingsOf(route);
  placed_[chord >> 6] |= bitOf(chord);
}

void Seating::putBack(int crossings) {
  for (const int chord : lifted_) placed_[chord >> 6] |= bitOf(chord);
  lifted_.clear();
  crossings_ = crossings;
}

}  // namespace chordlink::rim
