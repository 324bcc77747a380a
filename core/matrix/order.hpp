#pragma once

#include <vector>

#include "core/rim/rim.hpp"

namespace chordlink {

/** The member in each row of an adjacency matrix, in an order that shows its blocks. */
std::vector<int> orderRows(int memberCount, const std::vector<InnerEdge>& edges);

}  // namespace chordlink
