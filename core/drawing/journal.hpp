#pragma once

#include <algorithm>
#include <utility>
#include <vector>

#include "core/count.hpp"

namespace chordlink {

/** The other value of each item that an edit touched. */
template <class T>
using Patch = std::vector<std::pair<int, T>>;

/**
 * An array that remembers what it held before the current edit, at a cost of only what is touched. A lazy one
 * takes no memory until its first edit.
 */
template <class T, bool kIsLazy = false>
class Journal {
 public:
  explicit Journal(int size = 0) : items_(kIsLazy ? 0 : size), noted_(size) {}

  [[nodiscard]] int size() const { return count(noted_); }

  const T& operator[](int index) const {
    if constexpr (kIsLazy) {
      static constexpr T kBlank{};
      if (index >= count(items_)) return kBlank;
    }
    return items_[index];
  }

  /** Takes the memory for this many more items ahead of the first edit. Says whether any lacked it. */
  bool allocate(int more) {
    if (count(items_) == size()) return false;
    items_.reserve(size());
    items_.resize(std::min(size(), count(items_) + more));
    return true;
  }

  T& edit(int index) {
    if constexpr (kIsLazy) allocate(size());
    if (!noted_[index]) before_.emplace_back(index, items_[index]);
    noted_[index] = true;
    return items_[index];
  }

  /** Moves an item out of a journal that is done with. */
  T take(int index) { return std::move(items_[index]); }

  void growTo(int size) {
    if (size <= count(noted_)) return;
    items_.resize(size);
    noted_.resize(size);
  }

  [[nodiscard]] const Patch<T>& pending() const { return before_; }

  [[nodiscard]] bool isPending(int index) const { return noted_[index]; }

  Patch<T> commit() {
    for (const auto& entry : before_) noted_[entry.first] = false;
    return std::exchange(before_, {});
  }

  /** Undoes a patch, and leaves in it what redoes it. */
  void swap(Patch<T>& patch) {
    for (auto& [index, other] : patch) std::swap(items_[index], other);
  }

 private:
  std::vector<T> items_;
  std::vector<bool> noted_;
  Patch<T> before_;
};

}  // namespace chordlink
