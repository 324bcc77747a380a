#pragma once

#include <map>
#include <optional>
#include <vector>

#include "core/drawing/edits/succession.hpp"
#include "core/drawing/scene/scene.hpp"
#include "core/drawing/scene/sized_arcs.hpp"
#include "core/drawing/state.hpp"
#include "core/drawing/straight/repair.hpp"

namespace chordlink {

struct NewCluster {
  int id = kNoCluster;
  Change change;
};

/**
 * Positions and clusters, and the edits to them. Each edit gives the `Change` that undoes it, or throws an
 * Error and changes nothing. The caller keeps the undo stack. After an edit no two clusters overlap, no free
 * node lies in one, and no link cuts its own.
 */
class Drawing {
 public:
  /** The network must outlive the drawing. All nodes start at the origin. */
  explicit Drawing(const Network& network);

  [[nodiscard]] const State& state() const { return state_; }

  /** Takes over a whole picture of the same network. */
  Change adopt(State other);
  /** Makes a new drawing the picture that is left of one whose network lost nodes. That one is not changed.
   */
  void inherit(const State& old, const Succession& succession);

  /** Members of other clusters leave them. A selection too large to show open comes out collapsed. */
  NewCluster cluster(std::vector<int> members, std::optional<Circle> disc, Solver solver, View view);
  Change addToCluster(int cluster, int node);
  /** The node goes to `to`, or else next to its longest arc. */
  Change removeFromCluster(int cluster, int node, std::optional<Point> to);
  Change dissolveAll(const std::vector<int>& clusters);
  /** By cluster. Neighbours that change together need not adapt to each other on the way. */
  Change setViews(const std::map<int, View>& views);
  Change setSolver(int cluster, Solver solver);
  Change moveNode(int node, Point to);
  /** With routed links, the leaves in its fan go along. */
  Change moveCluster(int cluster, Point to);

  /** Frames of a drag, in which what is dragged may overlap the rest. The matching move ends it. */
  void dragNode(int node, Point to);
  void dragCluster(int cluster, Point to);
  /** Any edit but the matching move does this first. */
  void cancelDrag();

  /**
   * Undoes the edit that gave this change, and leaves in it what redoes the edit. Changes must be undone from
   * the last to the first, and redone in the opposite order with no edit between.
   */
  void swap(Change& change);

  /** The cluster with this id, or an Error. */
  [[nodiscard]] const Cluster& existing(int cluster) const;

  /** What has changed in the scene since the last call. */
  SceneUpdate takeUpdate();
  /**
   * One of several equal parts of the whole scene, for a caller that takes them all in place of an update,
   * and pauses between them. Arcs must have no sizes.
   */
  SceneUpdate takePart(int part, int parts);

  /** See `SizedArcs`. It is no edit, and gives its own change to the scene. */
  SceneUpdate sizeArcs(std::vector<double> sizes) { return sizedArcs_.setSizes(state_, std::move(sizes)); }

 private:
  template <class Edit>
  Change apply(Edit edit);
  void requireNode(int node) const;
  void beginMove(int node, int cluster, Point to);
  void carryCluster(int cluster, Point to);
  void previewDrag(const std::vector<int>& moved);
  void noteMoves(Repair& repair) const;
  Change commit();

  State state_;
  Touched touched_;
  SizedArcs sizedArcs_;
  /** The node and the cluster being dragged, or -1. */
  std::pair<int, int> dragged_{-1, -1};
  /** The leaves that move with the cluster being dragged. */
  std::vector<int> carried_;
};

}  // namespace chordlink
