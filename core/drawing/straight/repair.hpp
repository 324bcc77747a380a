#pragma once

#include <map>
#include <set>
#include <vector>

#include "core/drawing/state.hpp"

namespace chordlink {

/**
 * Brings links and rims up to date after an edit has moved nodes or changed clusters. The edit reports what
 * it did. Repair then re-aims the links concerned, keeps the arcs of each chord diagram whose ports still lie
 * on them, and solves the others again from their present rims. The paper solves a diagram once, when it is
 * made; this incremental update is not from it. Every link is valid after each step, so the clusters can be
 * solved one at a time, each against the others as they stand. The cost is that of the links touched and of
 * those solves, whatever the size of the drawing.
 */
class Repair {
 public:
  explicit Repair(State& state) : state_(state) {}

  /** The node's links are aimed anew at both ends. */
  void nodeMoved(int node);
  /** One end of the tie is at another node now. Its link is aimed anew, at where its nodes stand. */
  void tieMoved(int tie) { newTies_.push_back(tie); }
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
  /** For a frame of a drag: a quick search, and only where a port is far from every arc of its node. */
  void preview();

 private:
  void aim(int tie);
  void attach(TieEnd end);
  void reaimLinks();
  [[nodiscard]] bool endsInsideItsOwnDisc(int tie) const;

  State& state_;
  std::vector<int> newTies_;
  std::vector<int> movedTies_;
  std::vector<TieEnd> attachedEnds_;
  std::vector<TieEnd> keptEnds_;
  std::vector<int> tiesToCheck_;
  std::set<int> unsolved_;
  std::map<int, std::vector<TieEnd>> reaimed_;
};

}  // namespace chordlink
