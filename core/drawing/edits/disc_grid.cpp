#include "core/drawing/edits/disc_grid.hpp"

#include "core/count.hpp"

namespace chordlink {

bool touches(const Circle& disc, const Circle& other) {
  const Point offset = other.centre - disc.centre;
  const double reach = (disc.radius + other.radius) * kContactScale;
  return dot(offset, offset) <= reach * reach;
}

DiscGrid::DiscGrid(const std::vector<Circle>& like)
    : side_(1 + static_cast<int>(std::sqrt(count(like)))), cells_(static_cast<std::size_t>(side_) * side_) {
  if (like.empty()) return;
  Point far = corner_ = like[0].centre;
  double squares = 0;
  for (const auto& [at, radius] : like) {
    corner_ = {std::min(corner_.x, at.x), std::min(corner_.y, at.y)};
    far = {std::max(far.x, at.x), std::max(far.y, at.y)};
    squares += radius * radius;
  }
  // With cells as wide as the mean disc's radius, a disc covers few on average, however the discs overlap.
  const double extent = std::max(far.x - corner_.x, far.y - corner_.y);
  const double size = std::max(extent / side_, std::sqrt(squares / count(like)));
  if (size > 0) cellSize_ = size;
}

/** What lies beyond the grid counts to the cells at its edge. */
DiscGrid::Span DiscGrid::spanOf(double offset, double radius) const {
  const auto cellOf = [&](double at) {
    return static_cast<int>(std::clamp(at / cellSize_, 0.0, side_ - 1.0));
  };
  const double reach = radius * kContactScale * kContactScale;
  return {cellOf(offset - reach), cellOf(offset + reach)};
}

void DiscGrid::add(const Circle& disc) {
  const Span columns = spanOf(disc.centre.x - corner_.x, disc.radius);
  const Span rows = spanOf(disc.centre.y - corner_.y, disc.radius);
  for (int row = rows.first; row <= rows.last; ++row) {
    for (int column = columns.first; column <= columns.last; ++column)
      cells_[row * side_ + column].push_back(count(discs_));
  }
  discs_.push_back(disc);
}

std::vector<int> DiscGrid::touching(const Circle& circle) const {
  const Span columns = spanOf(circle.centre.x - corner_.x, circle.radius);
  const Span rows = spanOf(circle.centre.y - corner_.y, circle.radius);
  std::vector<int> found;
  for (int row = rows.first; row <= rows.last; ++row) {
    for (int column = columns.first; column <= columns.last; ++column) {
      for (const int index : cells_[row * side_ + column]) {
        if (touches(discs_[index], circle)) found.push_back(index);
      }
    }
  }
  return found;
}

int DiscGrid::firstTouching(const Circle& circle, int after) const {
  int first = -1;
  for (const int index : touching(circle)) {
    if (index > after && (first < 0 || index < first)) first = index;
  }
  return first;
}

}  // namespace chordlink
