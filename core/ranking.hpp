#pragma once

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

#include "core/count.hpp"

namespace chordlink {

/** 0, 1, 2 and so on. */
inline std::vector<int> sequence(int length) {
  std::vector<int> numbers(length);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

/** The indices below `size` in rising order of `keyOf(index)`, and of index where keys are equal. */
template <class KeyOf>
std::vector<int> ranking(int size, KeyOf keyOf) {
  std::vector<std::pair<decltype(keyOf(0)), int>> keyed(size);
  for (int index = 0; index < size; ++index) keyed[index] = {keyOf(index), index};
  std::sort(keyed.begin(), keyed.end());
  std::vector<int> order(size);
  for (int rank = 0; rank < size; ++rank) order[rank] = keyed[rank].second;
  return order;
}

template <class Key>
std::vector<int> ranking(const std::vector<Key>& keys) {
  return ranking(count(keys), [&](int index) { return keys[index]; });
}

/** The indices below `size`, in one rising list for each value of `keyOf(index)`. */
template <class KeyOf>
auto groupByKey(int size, KeyOf keyOf) {
  std::map<decltype(keyOf(0)), std::vector<int>> groups;
  for (int index = 0; index < size; ++index) groups[keyOf(index)].push_back(index);
  return groups;
}

}  // namespace chordlink
