#pragma once

#include <vector>

#include "core/geometry.hpp"

namespace chordlink {

/**
 * Discs count as this much larger in contact tests: a link from any nearer would be too short to have a
 * direction.
 */
inline constexpr double kContactScale = 1 + 1e-4;

bool touches(const Circle& disc, const Circle& other);

/** A growing list of discs, in a grid that finds those that touch a circle. */
class DiscGrid {
 public:
  /** It starts empty. `like` are discs of the sort that it will hold, and decide only its speed. */
  explicit DiscGrid(const std::vector<Circle>& like);

  void add(const Circle& disc);

  [[nodiscard]] const std::vector<Circle>& discs() const { return discs_; }

  /** The index of each disc that touches a circle. One may come several times. */
  [[nodiscard]] std::vector<int> touching(const Circle& circle) const;

  /** The least of those indices that is greater than `after`, or -1. */
  [[nodiscard]] int firstTouching(const Circle& circle, int after = -1) const;

 private:
  struct Span {
    int first = 0;
    int last = 0;
  };

  [[nodiscard]] Span spanOf(double offset, double radius) const;

  std::vector<Circle> discs_;
  Point corner_;
  double cellSize_ = 1;
  int side_ = 1;
  std::vector<std::vector<int>> cells_;
};

}  // namespace chordlink
