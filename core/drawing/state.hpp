#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "core/drawing/journal.hpp"
#include "core/geometry.hpp"
#include "core/limits.hpp"
#include "core/network.hpp"
#include "core/rim/rim.hpp"

namespace chordlink {

enum class View : std::uint8_t { Chord, Matrix, Collapsed };
enum class Solver : std::uint8_t { Paper, Refined };

inline constexpr int kNoCluster = -1;
/** The length of a typical link in the layouts that ChordLink makes. */
inline constexpr double kLayoutUnit = 40;
/** Below this, a double still resolves about a ten-thousandth. */
inline constexpr double kMaxCoordinate = 1e12;

struct Node {
  /** A member keeps a place inside its disc, to which it returns when the cluster is dissolved. */
  Point at;
  int cluster = kNoCluster;
  /** Its row, when its cluster is a matrix. */
  int row = 0;
};

/** A link's end at a cluster. It means nothing at a free node. */
struct LinkEnd {
  /** The point that the link aims at, in radii from the centre: at first, where the member stood. */
  Point anchor;
  /** Where the link meets the chord diagram's rim. */
  double port = 0;
  /** The track of a routed link's lane, counted from 1 at the rim. 0 if it needs no lane. */
  int track = 0;
};

/** The ends at a tie's source and at its target. */
using Link = std::array<LinkEnd, 2>;
/** Links are most of a large drawing's memory, and one without clusters needs none. */
using LinkJournal = Journal<Link, true>;

/** How a link runs in a drawing with routed links. */
struct Route {
  /** The first tie of its bundle, or -1 if it is straight. */
  int bundle = -1;
  /** How far to the left of the bundle's spine it runs. */
  double offset = 0;
  /** Only a bundle's first tie has it: the control points, from that tie's source to its target. */
  std::vector<Point> spine;
};

/** The band round an open cluster in which routed links run from their ports to their bundles. */
struct Lanes {
  /** How far beyond the rim the bundles begin, and how far the outermost track runs. */
  double reach = 0;
  double height = 0;
  int tracks = 1;
};

/** The lengths that hold for a whole drawing. */
struct Scale {
  double unit = kLayoutUnit;
  /** The distance between a bundle's strands. 0 if links are straight. */
  double strandPitch = 0;
};

struct Cluster {
  /** Empty in a slot that holds no cluster. */
  std::vector<int> members;
  /** The disc when open. */
  Circle disc;
  View view = View::Chord;
  Solver solver = Solver::Refined;
  /** Kept through the other views, so that the same diagram comes back. Chords follow `innerTies`. */
  Rim rim;
  /** Its links moved while it was not a chord diagram. */
  bool stale = false;
  /** Nobody drew its members' places, so its refined diagram may have further arcs, and has inset ports. */
  bool annexes = false;
  Lanes lanes{};

  [[nodiscard]] bool exists() const { return !members.empty(); }
  [[nodiscard]] bool isOpen() const { return exists() && view != View::Collapsed; }
};

/** One end of a tie: side 0 is its source. */
struct TieEnd {
  int tie = 0;
  int side = 0;

  [[nodiscard]] TieEnd opposite() const { return {tie, 1 - side}; }
};

/** The other value of everything that one edit changed: the old one, or the new one once it is undone. */
struct Change {
  Patch<Node> nodes;
  Patch<Link> links;
  Patch<Cluster> clusters;
  Patch<Route> routes;
  Patch<Scale> scale;
  /** Every link, if a whole picture was adopted. A patch of them would take far more time and memory. */
  std::optional<LinkJournal> allLinks{};
};

/** Everything that decides the picture. */
class State {
 public:
  explicit State(const Network& network);

  [[nodiscard]] const Network& network() const { return *network_; }

  Journal<Node> nodes;
  /** By tie. */
  LinkJournal links;
  /** By id. */
  Journal<Cluster> clusters;
  /** By tie. Empty until links are first routed, and meaningless while they are straight. */
  Journal<Route> routes;

  /** A typical link's length. Files come at any scale, so every margin is a share of this. */
  [[nodiscard]] double unit() const { return scale_[0].unit; }
  void setUnit(double unit) { scale_.edit(0).unit = unit; }
  [[nodiscard]] bool isRouted() const { return strandPitch() > 0; }
  [[nodiscard]] double strandPitch() const { return scale_[0].strandPitch; }
  void setStrandPitch(double pitch);
  /** To about a thousandth of the unit, in few decimals, which keeps documents short. */
  [[nodiscard]] double rounded(double length) const;
  [[nodiscard]] Point rounded(Point point) const { return {rounded(point.x), rounded(point.y)}; }

  [[nodiscard]] int nodeAt(TieEnd end) const;
  /** Null at a free node. */
  [[nodiscard]] const Cluster* clusterAt(TieEnd end) const;
  /** What a link ends at: a free node's index, or the number of nodes plus a cluster's id. */
  [[nodiscard]] int bodyAt(TieEnd end) const;
  /** Those at both ends, the lower first. The links with one pair of bodies are one bundle. */
  [[nodiscard]] std::pair<int, int> bodiesOf(int tie) const {
    return std::minmax({bodyAt({tie, 0}), bodyAt({tie, 1})});
  }
  [[nodiscard]] TieEnd endAt(int tie, int body) const { return {tie, bodyAt({tie, 0}) == body ? 0 : 1}; }
  /** That body's footprint. A node's has no radius. */
  [[nodiscard]] Circle circleAt(TieEnd end) const;
  [[nodiscard]] const LinkEnd& linkEnd(TieEnd end) const { return links[end.tie][end.side]; }
  LinkEnd& editLinkEnd(TieEnd end) { return links.edit(end.tie)[end.side]; }
  /** Whether a tie is drawn as a link, and not inside a cluster. */
  [[nodiscard]] bool isLink(int tie) const;

  /** The ties within a cluster, in rising order. */
  [[nodiscard]] std::vector<int> innerTies(int cluster) const { return tiesOf(cluster, true); }
  /** The cluster's own end of each tie that leaves it, in rising order of tie. */
  [[nodiscard]] std::vector<TieEnd> outerEnds(int cluster) const;
  /** The disc that a cluster covers in its present view. */
  [[nodiscard]] Circle footprint(const Cluster& cluster) const;
  /** The footprint, and round it the least space that routed links need. Edits keep other things out. */
  [[nodiscard]] Circle territory(const Cluster& cluster) const;
  /** Cluster ids stay below this, so that a document cannot ask for any amount of memory. */
  [[nodiscard]] int clusterIdLimit() const { return nodes.size() + 100'000; }

  Change commit();
  void swap(Change& change);

 private:
  /** Those within a cluster, or those that leave it, in rising order. */
  [[nodiscard]] std::vector<int> tiesOf(int cluster, bool isInner) const;

  const Network* network_;
  Journal<Scale> scale_{1};
};

inline bool isPlace(Point point) {
  return std::abs(point.x) < kMaxCoordinate && std::abs(point.y) < kMaxCoordinate;
}

inline bool isDisc(const Circle& circle) {
  return isPlace(circle.centre) && circle.radius > 0 && circle.radius < kMaxCoordinate;
}

}  // namespace chordlink
