#pragma once

#include <memory>
#include <vector>

#include "core/drawing/scene/scene.hpp"

namespace chordlink {

/**
 * Shows routed rings with arcs as long as their members' sizes. It stands between a drawing and its scene, so
 * that sizes are no edit: they reach neither undo nor a document, and without them the scene is as before.
 */
class SizedArcs {
 public:
  /** One finite size of at least 0 for each node, or none at all. Gives what that changes in the scene. */
  SceneUpdate setSizes(const State& state, std::vector<double> sizes);

  /** As `describe`, with the sizes. */
  SceneUpdate update(const State& state, Touched touched);

 private:
  std::vector<double> sizes_;
  /** What the scene last showed, if that was not the drawing itself. */
  std::unique_ptr<const State> shown_;
};

}  // namespace chordlink
