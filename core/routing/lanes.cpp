// Colouring of circular intervals by first fit. The strands that run one way to one bundle are taken
// together, nearest first, and each lies outside the last, so they nest without crossing and read as one
// band. Short bands go first, and so lie inside. O(lanes * tracks).
#include "core/routing/lanes.hpp"

#include <bitset>
#include <map>
#include <tuple>

#include "core/count.hpp"
#include "core/geometry.hpp"
#include "core/ranking.hpp"

namespace chordlink::routing {
namespace {

constexpr int kSectors = 128;
using Sectors = std::bitset<kSectors>;

Sectors sectorsOf(const Lane& lane) {
  const double start = turn(lane.port + std::min(0.0, lane.angle)) / kTau * kSectors;
  const int first = static_cast<int>(start);
  // A lane that starts late in a sector can reach one more than its angle alone would.
  const int length = 1 + static_cast<int>(start - first + std::abs(lane.angle) / kTau * kSectors);
  const Sectors run = ~Sectors() >> (kSectors - length);
  return run << first | run >> (kSectors - first);
}

int bandOf(const Lane& lane) { return 2 * lane.bundle + int{lane.angle < 0}; }

}  // namespace

int assignTracks(std::vector<Lane>& lanes, int maxTracks) {
  std::vector<Sectors> taken(maxTracks + 1);
  std::map<int, double> longest;
  for (const Lane& lane : lanes) {
    if (lane.track > 0) taken[std::min(lane.track, maxTracks)] |= sectorsOf(lane);
    longest[bandOf(lane)] = std::max(longest[bandOf(lane)], std::abs(lane.angle));
  }
  // By the band's length in whole degrees, then by band, then by the lane's own length.
  const auto turnOf = [&](int index) {
    const Lane& lane = lanes[index];
    return std::tuple{std::floor(longest[bandOf(lane)] / kDegree), bandOf(lane), std::abs(lane.angle)};
  };

  int highest = 0;
  int band = -1;
  int track = 0;
  for (const int index : ranking(count(lanes), turnOf)) {
    Lane& lane = lanes[index];
    if (lane.track == 0) {
      const Sectors sectors = sectorsOf(lane);
      const int after = bandOf(lane) == band ? track : 0;
      for (int tried = 0; tried < maxTracks; ++tried) {
        track = (after + tried) % maxTracks + 1;
        if ((taken[track] & sectors).none()) break;
      }
      band = bandOf(lane);
      lane.track = track;
      taken[track] |= sectors;
    }
    highest = std::max(highest, lane.track);
  }
  return highest;
}

}  // namespace chordlink::routing
