#include "core/grouping.hpp"

#include "core/ranking.hpp"

namespace chordlink {

std::vector<std::vector<int>> groupByKey(const std::vector<double>& keys) {
  std::vector<std::vector<int>> groups;
  for (const int index : rim::ranking(keys)) {
    if (groups.empty() || keys[groups.back()[0]] != keys[index]) groups.emplace_back();
    groups.back().push_back(index);
  }
  return groups;
}

}  // namespace chordlink
