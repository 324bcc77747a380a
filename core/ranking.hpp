#pragma once

#include <vector>

namespace chordlink::rim {

/**
 * The indices of `keys` in rising order of key, and of index where keys are equal. The solvers share this one
 * sort, because each instance of std::sort adds to the download.
 */
std::vector<int> ranking(const std::vector<double>& keys);

}  // namespace chordlink::rim
