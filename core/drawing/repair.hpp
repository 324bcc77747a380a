#pragma once

#include <map>
#include <set>
#include <vector>

#include "core/drawing/state.hpp"

namespace chordlink {

/**
 * Brings links and rims up to date after an edit has moved nodes or changed clusters. Every link is sound
 * after each step, so the clusters can be solved one at a time, each against the others as they stand.
 */
class Repair {
 public:
  explicit Repair(State& state) : state_(state) {}

  /** The node's links are aimed anew at both ends. */
  void nodeMoved(int node);
  /** The node has joined a cluster: its links keep their far ends where they can. */
  void nodeJoined(int node);
  /** Members have left the cluster, so ties that were inside it are links now. */
  void membersLeft(int cluster, const std::vector<int>& former);
  /** The cluster is drawn another way now. */
  void viewChanged(int cluster);
  /** The cluster's inside is solved again, whatever happened to its links. */
  void solve(int cluster) { unsolved_.insert(cluster); }

  /** For the end of an edit. */
  void finish();
  /** For a frame of a drag: quick, and holding on to the present arcs for as long as they will do. */
  void preview();

 private:
  void aim(int tie);
  void attach(TieEnd end);
  void reaimLinks();
  [[nodiscard]] bool endsInsideItsOwnDisc(int tie) const;

  State& state_;
  std::vector<int> movedTies_;
  std::vector<TieEnd> attachedEnds_;
  std::vector<TieEnd> heldEnds_;
  std::vector<int> doubtfulTies_;
  std::set<int> unsolved_;
  std::map<int, std::vector<TieEnd>> reaimed_;
};

}  // namespace chordlink
