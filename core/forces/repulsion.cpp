// Approximates the repulsion between all pairs of bodies by letting a distant group act as one body (Barnes
// and Hut, 1986). The tree is binary, over the Z curve, in place of their quadtree. It is walked once for
// each leaf and not for each body (Barnes, 1990), and the leaf's bodies then meet that list four at a time.
// O(n log n).
#include "core/forces/repulsion.hpp"

#include <algorithm>
#include <array>

#include "core/count.hpp"
#include "core/forces/float4.hpp"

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

float gap(float lowA, float highA, float lowB, float highB) {
  return std::max(0.0F, std::max(lowA - highB, lowB - highA));
}

}  // namespace

void Repulsion::sortAlongCurve(std::span<const Body> bodies) {
  float low = bodies[0].x;
  float high = low + 1;
  for (const Body& body : bodies) {
    low = std::min(low, std::min(body.x, body.y));
    high = std::max(high, std::max(body.x, body.y));
  }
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
  const Body& first = sorted_[begin];
  Cell cell{first.x, first.y, first.x, first.y, 0, 0, 0, 0, begin, end, 0};
  cells_.push_back(cell);
  const auto absorb = [&cell](const Cell& part) {
    cell.left = std::min(cell.left, part.left);
    cell.top = std::min(cell.top, part.top);
    cell.right = std::max(cell.right, part.right);
    cell.bottom = std::max(cell.bottom, part.bottom);
    cell.x += part.x * part.charge;
    cell.y += part.y * part.charge;
    cell.charge += part.charge;
    cell.maxRadius = std::max(cell.maxRadius, part.maxRadius);
  };
  if (end - begin <= kLeafSize) {
    for (int i = begin; i < end; ++i) {
      const auto [x, y, charge, radius] = sorted_[i];
      absorb({x, y, x, y, x, y, charge, radius, 0, 0, 0});
    }
  } else {
    const int bit = 63 - __builtin_clzll(keys_[begin] ^ keys_[end - 1]);
    const auto upper =
        std::lower_bound(keys_.begin() + begin, keys_.begin() + end, keys_[end - 1] >> bit << bit);
    const int middle = static_cast<int>(upper - keys_.begin());
    const int lowerHalf = build(begin, middle);
    const int upperHalf = build(middle, end);
    absorb(cells_[lowerHalf]);
    absorb(cells_[upperHalf]);
  }
  cell.x /= cell.charge;
  cell.y /= cell.charge;
  cell.next = count(cells_);
  cells_[index] = cell;
  return index;
}

void Repulsion::gather(const Cell& leaf, float opening) {
  close_.clear();
  distant_.clear();
  for (int index = 0; index < count(cells_);) {
    const Cell& cell = cells_[index];
    const float gapX = gap(leaf.left, leaf.right, cell.left, cell.right);
    const float gapY = gap(leaf.top, leaf.bottom, cell.top, cell.bottom);
    const float reach = leaf.maxRadius + cell.maxRadius;
    const bool mayTouch = gapX * gapX + gapY * gapY < reach * reach;
    const float dx = gap(leaf.left, leaf.right, cell.x, cell.x);
    const float dy = gap(leaf.top, leaf.bottom, cell.y, cell.y);
    const float side = std::max(cell.right - cell.left, cell.bottom - cell.top);
    if (!mayTouch && side * side < opening * opening * (dx * dx + dy * dy)) {
      distant_.push_back({cell.x, cell.y, cell.charge, 0});
      index = cell.next;
      continue;
    }
    if (cell.next == ++index) {
      std::vector<Body>& list = mayTouch ? close_ : distant_;
      list.insert(list.end(), sorted_.begin() + cell.begin, sorted_.begin() + cell.end);
    }
  }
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
    for (const Body& other : distant_) repel(x - other.x, y - other.y, other.charge);
    for (const Body& other : close_) {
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
  cells_.clear();
  build(0, count(bodies));
  for (int index = 0; index < count(cells_); ++index) {
    if (cells_[index].next != index + 1) continue;
    gather(cells_[index], law.opening);
    pushLeaf(cells_[index], law, pushes);
  }
}

}  // namespace chordlink::forces
