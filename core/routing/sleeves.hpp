#pragma once

#include <functional>
#include <queue>
#include <vector>

#include "core/csr.hpp"
#include "core/routing/problem.hpp"
#include "core/routing/triangulation.hpp"

namespace chordlink::routing {

/** Chooses the gaps that bundles pass through. Later bundles are drawn to the gaps that earlier ones took. */
class SleeveSearch {
 public:
  /** The obstacles must outlive it. `unit` is a typical link's length. */
  SleeveSearch(const std::vector<Obstacle>& obstacles, double unit);

  /** Narrows the bundle if its way is narrow. With no way, as when obstacles overlap, it has no gates. */
  Sleeve find(Bundle& bundle);

  [[nodiscard]] int gateCount() const { return mesh_.edgeCount(); }
  /** The triangles visited so far. */
  [[nodiscard]] int work() const { return work_; }

 private:
  /** The best way found across a half-edge, into its triangle. */
  struct Visit {
    int search = 0;
    int previous = -1;
    double cost = 0;
    Point at;
    /** Where the way began. */
    Point door;
  };

  /** An estimate of the whole cost, and a half-edge. */
  using Entry = std::pair<double, int>;

  [[nodiscard]] int ownerAt(int edge) const { return owners_[mesh_.origin(edge)]; }
  [[nodiscard]] int gateOf(int edge) const { return std::max(edge, mesh_.twin(edge)); }
  [[nodiscard]] double marginAt(int edge, const Bundle& bundle, double Obstacle::*margin) const;
  [[nodiscard]] double freeWidth(int edge, const Bundle& bundle) const;
  [[nodiscard]] Point doorOf(int edge, const Bundle& bundle, int side) const;
  std::vector<int> accessOf(const Bundle& bundle, int side);
  void tryCrossing(int edge, int previous, const Visit& from, const Bundle& bundle);
  std::vector<Gate> trace(int last, Bundle& bundle);

  const std::vector<Obstacle>& obstacles_;
  double unit_;
  /** The obstacle of each vertex, or -1 at the frame. */
  std::vector<int> owners_;
  Triangulation mesh_;
  /** For each obstacle, a half-edge of each triangle through which it is left or reached. */
  Csr<int> access_;
  /** By gate, the width of the bundles in it. */
  std::vector<double> used_;
  std::vector<Visit> visits_;
  /** By triangle: the search whose goal it is, and its half-edge at that goal. */
  std::vector<std::pair<int, int>> goals_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
  int search_ = 0;
  int work_ = 0;
  int lastTriangle_ = 0;
};

}  // namespace chordlink::routing
