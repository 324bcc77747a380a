#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "core/drawing/routed/rerouting.hpp"
#include "core/drawing/state.hpp"
#include "core/drawing/straight/rim_rounds.hpp"

namespace chordlink {

/** A length that suits a drawing made elsewhere: its median link, unless the nodes stand closer than that. */
double typicalLength(const Network& network, const std::vector<Point>& positions);

/** Builds a new `State` in short slices, for `Drawing::adopt`. The drawing stays usable meanwhile. */
class DrawingBuilder {
 public:
  DrawingBuilder(const Network& network, const std::vector<Point>& positions, double unit);

  /** Its disc must hold no other node. A chord diagram's arcs, if it has any, are the solver's start. */
  void addCluster(int id, Cluster cluster);

  /**
   * Makes the links routed. Call it once all clusters are added. `leaves` are free nodes that each hang on a
   * chord diagram's member, and are to be put beside its arc, wherever they stand now.
   */
  void route(const std::vector<int>& leaves);

  /**
   * Call once all clusters are added, until it gives 1: each call does a little, and gives the share done.
   */
  double advance();

  /** Between those calls, another thread may take a part of the work. See `RimRounds`. */
  Parcel lend();
  [[nodiscard]] bool isWaiting() const { return rounds_ && rounds_->isWaiting(); }
  void takeBack(const Parcel& solutions);

  [[nodiscard]] const State& state() const { return state_; }
  /** Ends the build, and spares a copy of its state. */
  State take() { return std::move(state_); }

 private:
  double advanceRouted();

  State state_;
  int clusterCount_ = 0;
  int nextTie_ = 0;
  int nextCluster_ = 0;
  std::vector<bool> isLeaf_;
  std::optional<Rerouting> rerouting_;
  std::optional<RimRounds> rounds_;
};

}  // namespace chordlink
