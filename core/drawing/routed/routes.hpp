#pragma once

#include <unordered_map>
#include <vector>

#include "core/drawing/state.hpp"
#include "core/routing/strands.hpp"

// The shapes of routed links, read from what the drawing stores.
namespace chordlink {

/** So much of a cluster's reach stays clear before the first track, which sets lanes apart from arcs. */
inline constexpr double kClearShare = 0.22;
/** The most of a cluster's reach that its lanes may take. The rest is for the turn into a bundle. */
inline constexpr double kMaxLaneShare = 0.6;
/** The router divides by cubes of lengths. At a much smaller unit than this, those would round to 0. */
inline constexpr double kMinRoutedUnit = 1e-30;

/** How far beyond a cluster's rim a track runs. */
double trackHeight(const Lanes& lanes, int track);

routing::Terminal terminalAt(const State& state, TieEnd end);

/** Shapes the strands of a drawing. Each bundle is smoothed once, so its spine must not change meanwhile. */
class StrandShaper {
 public:
  explicit StrandShaper(const State& state) : state_(state) {}

  /** Both run from the tie's source to its target, and need a link that is in a bundle. */
  std::vector<Point> inBundle(int tie);
  routing::Strand whole(int tie);

 private:
  const State& state_;
  /** By the first tie of each bundle. */
  std::unordered_map<int, routing::CentreLine> lines_;
};

}  // namespace chordlink
