#include "core/metrics/edges.hpp"

#include "core/network.hpp"

namespace chordlink::metrics {

Csr<int> Edges::neighbours(bool bothWays) const {
  const Network network(nodeCount, sources, targets);
  return {nodeCount, [&](auto add) {
            for (const Tie& tie : network.ties()) {
              if (tie.source == tie.target) continue;
              add(tie.source, tie.target);
              if (bothWays || tie.isMutual) add(tie.target, tie.source);
            }
          }};
}

}  // namespace chordlink::metrics
