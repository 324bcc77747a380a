// Counts the crossings of a finished diagram by a sweep round the rim. A chord opens at its first end and
// closes at its second. When it closes, it crosses exactly the chords that opened after it and are still
// open. The cost is O(chords log chords + crossings).
#include "core/rim/crossings.hpp"

#include "core/count.hpp"
#include "core/geometry.hpp"
#include "core/ranking.hpp"

namespace chordlink {

int countCrossings(const Rim& rim) {
  std::vector<double> ends;
  for (const Chord& chord : rim.chords) {
    ends.push_back(turn(chord.sourceAngle));
    ends.push_back(turn(chord.targetAngle));
  }
  std::vector<int> seen(rim.chords.size());
  std::vector<int> open;
  int crossings = 0;
  for (const int end : ranking(ends)) {
    const int chord = end / 2;
    if (seen[chord]++ == 0) {
      open.push_back(chord);
      continue;
    }
    int at = count(open) - 1;
    for (; open[at] != chord; --at) ++crossings;
    open.erase(open.begin() + at);
  }
  return crossings;
}

}  // namespace chordlink
