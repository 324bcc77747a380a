// Approximates the repulsion between all pairs of bodies by letting a distant group act as one body (Barnes
// and Hut, 1986). The tree is binary, over the Z curve, in place of their quadtree. It is walked once for
// each leaf and not for each body (Barnes, 1990), and the leaf's bodies then meet that list four at a time.
// O(n log n).
#include "core/forces/repulsion.hpp"

#include <algorithm>
#include <array>

#include "core/count.hpp"

namespace chordlink::forces {
namespace {

/** Chosen by trial. Larger leaves mean fewer walks of the tree, but more pairs computed exactly. */
constexpr int kLeafSize = 24;

std::uint64_t spreadBits(float coordinate) {
  auto bits = static_cast<std::uint32_t>(coordinate);
  bits = (bits | bits << 8) & 0x00FF00FF;
  bits = (bits | bits << 4) & 0x0F0F0F0F;
  bits = (bits | bits << 2) & 0x33333333;
  return (bits | bits << 1) & 0x55555555;
}

}  // namespace

void Repulsion::sortAlongCurve(std::span<const Body> bodies) {
  Float4 bounds{bodies[0].x, bodies[0].x, -bodies[0].x - 1, -bodies[0].x - 1};
  for (const Body& body : bodies) bounds = lesser(bounds, Float4{body.x, body.y, -body.x, -body.y});
  const float low = std::min(bounds[0], bounds[1]);
  const float high = -std::min(bounds[2], bounds[3]);
  const float scale = 65535 / std::max(1.0F, high - low);
  keys_.resize(bodies.size());
  spareKeys_.resize(bodies.size());
  for (int i = 0; i < count(bodies); ++i) {
    keys_[i] =
        spreadBits((bodies[i].x - low) * scale) << 33 | spreadBits((bodies[i].y - low) * scale) << 32 | i;
  }
  for (int shift = 32; shift < 64 && count(bodies) > kLeafSize; shift += 8) {
    std::array<int, 257> next{};
    for (const std::uint64_t key : keys_) ++next[(key >> shift & 255) + 1];
    for (int digit = 0; digit < 256; ++digit) next[digit + 1] += next[digit];
    for (const std::uint64_t key : keys_) spareKeys_[next[key >> shift & 255]++] = key;
    keys_.swap(spareKeys_);
  }
  sorted_.resize(bodies.size());
  for (int i = 0; i < count(bodies); ++i) sorted_[i] = bodies[static_cast<std::uint32_t>(keys_[i])];
}

int Repulsion::build(int begin, int end) {
  const int index = count(cells_);
  cells_.push_back(Cell{});
  // The last lane is the largest radius. In `sums`, x and y are weighted by the charge, which follows them.
  Float4 low{sorted_[begin].x, sorted_[begin].y, 0, 0};
  Float4 high = low;
  Float4 sums{};
  if (end - begin <= kLeafSize) {
    for (const auto [x, y, charge, radius] : std::span(sorted_).subspan(begin, end - begin)) {
      const Float4 body{x, y, charge, radius};
      low = lesser(low, body);
      high = greater(high, body);
      sums += Float4{x, y, 1, 0} * charge;
    }
  } else {
    const int bit = 63 - __builtin_clzll(keys_[begin] ^ keys_[end - 1]);
    const auto upper =
        std::lower_bound(keys_.begin() + begin, keys_.begin() + end, keys_[end - 1] >> bit << bit);
    const int middle = static_cast<int>(upper - keys_.begin());
    for (const int half : {build(begin, middle), build(middle, end)}) {
      const Cell& part = cells_[half];
      low = lesser(low, part.low);
      high = greater(high, Float4{part.high[0], part.high[1], 0, part.maxRadius});
      sums += Float4{part.low[2], part.low[3], 1, 0} * part.charge;
    }
  }
  const float x = sums[0] / sums[2];
  const float y = sums[1] / sums[2];
  const float side = std::max(high[0] - low[0], high[1] - low[1]);
  const float maxRadius = high[3];
  low = Float4{low[0], low[1], x, y};
  high = Float4{high[0], high[1], x, y};
  cells_[index] = Cell{low, high, sums[2], maxRadius, side * side, begin, end, count(cells_)};
  return index;
}

void Repulsion::gather(const Cell& leaf, const RepulsionLaw& law) {
  const std::span<const Cell> cells = cells_;
  const Float4 low{leaf.low[0], leaf.low[1], leaf.low[0], leaf.low[1]};
  const Float4 high{leaf.high[0], leaf.high[1], leaf.high[0], leaf.high[1]};
  const float squaredOpening = law.opening * law.opening;
  Body* close = close_.data();
  Body* distant = distant_.data();
  for (int index = 0; index < count(cells);) {
    const Cell& cell = cells[index];
    // From the leaf's box, along each axis: to the cell's box, and to its centre.
    Float4 gaps = positivePart(greater(low - cell.high, cell.low - high));
    gaps *= gaps;
    const float reach = leaf.maxRadius + cell.maxRadius;
    const bool mayTouch = gaps[0] + gaps[1] < reach * reach;
    if (!mayTouch && cell.squaredSide < squaredOpening * (gaps[2] + gaps[3])) {
      *distant++ = {cell.low[2], cell.low[3], cell.charge, 0};
      index = cell.next;
    } else if (cell.next == ++index) {
      const std::span<const Body> bodies = std::span(sorted_).subspan(cell.begin, cell.end - cell.begin);
      const bool isClose = mayTouch && law.collides;
      Body* next = isClose ? close : distant;
      for (const Body& body : bodies) *next++ = body;
      if (isClose)
        close = next;
      else
        distant = next;
    }
  }
  closeCount_ = static_cast<int>(close - close_.data());
  distantCount_ = static_cast<int>(distant - distant_.data());
}

void Repulsion::pushLeaf(const Cell& leaf, const RepulsionLaw& law, std::span<Push> pushes) const {
  for (int first = leaf.begin; first < leaf.end; first += kFloat4Size) {
    Float4 x{}, y{}, radius{};
    for (int i = 0; i < kFloat4Size; ++i) {
      const Body& body = sorted_[std::min(first + i, leaf.end - 1)];
      x[i] = body.x;
      y[i] = body.y;
      radius[i] = body.radius;
    }
    Float4 pushX{}, pushY{}, escapeX{}, escapeY{};
    const auto repel = [&](Float4 dx, Float4 dy, float charge) {
      const Float4 q = 1.0F / (dx * dx + dy * dy + law.softening);
      const Float4 strength = q * charge * (law.far + q * law.near);
      pushX += dx * strength;
      pushY += dy * strength;
    };
    for (const Body& other : std::span(distant_).first(distantCount_))
      repel(x - other.x, y - other.y, other.charge);
    for (const Body& other : std::span(close_).first(closeCount_)) {
      const Float4 dx = x - other.x;
      const Float4 dy = y - other.y;
      repel(dx, dy, other.charge);
      // Near contact this is overlap / distance, without a square root. The smaller body gives way.
      const Float4 squared = dx * dx + dy * dy;
      const Float4 contact = (radius + other.radius) * (radius + other.radius);
      const float area = other.radius * other.radius;
      const Float4 share = positivePart(contact - squared) * area /
                           ((1.8F * squared + 0.2F * contact) * (radius * radius + area));
      escapeX += dx * share;
      escapeY += dy * share;
    }
    for (int i = 0; i < std::min(kFloat4Size, leaf.end - first); ++i) {
      pushes[static_cast<std::uint32_t>(keys_[first + i])] = {pushX[i], pushY[i], escapeX[i], escapeY[i]};
    }
  }
}

void Repulsion::compute(std::span<const Body> bodies, const RepulsionLaw& law, std::span<Push> pushes) {
  if (bodies.empty()) return;
  sortAlongCurve(bodies);
  close_.resize(bodies.size());
  distant_.resize(bodies.size());
  cells_.clear();
  build(0, count(bodies));
  for (int index = 0; index < count(cells_); ++index) {
    if (cells_[index].next != index + 1) continue;
    gather(cells_[index], law);
    pushLeaf(cells_[index], law, pushes);
  }
}

}  // namespace chordlink::forces
