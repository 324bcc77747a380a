#include "core/ranking.hpp"

#include <algorithm>
#include <numeric>

namespace chordlink::rim {

std::vector<int> ranking(const std::vector<double>& keys) {
  std::vector<int> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(),
            [&](int a, int b) { return keys[a] < keys[b] || (keys[a] == keys[b] && a < b); });
  return order;
}

}  // namespace chordlink::rim
