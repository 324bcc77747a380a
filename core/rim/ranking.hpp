#pragma once

#include <vector>

namespace chordlink::rim {

/** The indices of `keys` from least to greatest, ties by index. One sort serves all, to keep the code small.
 */
std::vector<int> ranking(const std::vector<double>& keys);

}  // namespace chordlink::rim
