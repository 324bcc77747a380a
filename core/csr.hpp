#pragma once

#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "core/count.hpp"

namespace chordlink {

/** Compressed sparse rows: many short lists, end to end in one array. An adjacency list is the usual case. */
template <class T>
class Csr {
 public:
  Csr() = default;

  /**
   * A counting sort, in linear time. `fill(add)` calls `add(row, item)` for each item. It is called twice, to
   * count and to place, and must add the same items both times. A row keeps its items in the order added.
   */
  template <class Fill>
  Csr(int rowCount, Fill fill) : offsets_(rowCount + 1) {
    fill([&](int row, const T&) { ++offsets_[row + 1]; });
    std::partial_sum(offsets_.begin(), offsets_.end(), offsets_.begin());
    items_.resize(offsets_.back());
    std::vector<int> next = offsets_;
    fill([&](int row, const T& item) { items_[next[row]++] = item; });
  }

  [[nodiscard]] int rowCount() const { return count(offsets_) - 1; }

  std::span<const T> operator[](int row) const {
    return {items_.data() + offsets_[row], items_.data() + offsets_[row + 1]};
  }

  /** Where each row starts in `items`, and then where the last one ends. */
  [[nodiscard]] const std::vector<int>& offsets() const { return offsets_; }
  [[nodiscard]] const std::vector<T>& items() const { return items_; }

  /** The offsets and the items, for a caller that goes on to change them. */
  std::pair<std::vector<int>, std::vector<T>> release() && {
    return {std::move(offsets_), std::move(items_)};
  }

 private:
  std::vector<int> offsets_ = std::vector<int>(1);
  std::vector<T> items_;
};

}  // namespace chordlink
