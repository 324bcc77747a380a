#pragma once

#include <algorithm>

namespace chordlink {

/** The rules by which clusters are chosen. Unless a source is named, a default was chosen by trial. */
struct ChooserOptions {
  /** Above 1 gives smaller clusters, and below 1 larger ones. Each step heeds it, or it would undo the one
   * before. */
  double resolution = 1;
  int seed = 1;

  /** The paper finds chord diagrams readable up to about this size. A larger cluster is a matrix. */
  int maxChordMembers = 25;
  /**
   * The matrix rule: a cluster is a matrix if more links than this leave it, besides those of its busiest
   * member, which share arcs. About every second straight link needs an arc of its own, and a rim of a
   * hundred arcs cannot be read.
   */
  int maxOutsideLinks = 180;
  /** The broker rule: a member that links mostly to other clusters stays outside, and so saves its arcs. */
  bool excludeBrokers = true;
  /** Two sets merge when the ties between them reach this share of those inside the one that has fewer. */
  double mergeRatio = 0.6;
};

/** A limit on the members of a cluster, which a resolution above 1 lowers. Below 8 there would be few rings
 * left. */
inline int limitAt(double resolution, int usual) {
  return resolution > 1 ? std::max(std::min(usual, 8), static_cast<int>(usual / resolution)) : usual;
}

}  // namespace chordlink
