#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/forces/float4.hpp"

namespace chordlink::forces {

struct Body {
  float x = 0;
  float y = 0;
  /** Positive, as is the radius. */
  float charge = 1;
  float radius = 1;
};

/**
 * Another body at offset d pushes with charge * d * q * (far + near * q), where q = 1 / (|d|^2 + softening).
 * The far term unfolds the whole drawing, and the near term keeps close bodies apart.
 */
struct RepulsionLaw {
  float far = 0;
  float near = 0;
  float softening = 1;
  /** A cell acts as one body when its side is under this share of its distance. It is d3-force's theta. */
  float opening = 0.9F;
  /** Without collisions no body gets an escape, and close pairs cost half as much. */
  bool collides = true;
};

struct Push {
  /** The force on a unit of the body's charge. */
  float x = 0;
  float y = 0;
  /** The body's share of the move that would end its overlaps. */
  float escapeX = 0;
  float escapeY = 0;
};

/** Repulsion and collisions between all pairs of bodies. It keeps its buffers from call to call. */
class Repulsion {
 public:
  void compute(std::span<const Body> bodies, const RepulsionLaw& law, std::span<Push> pushes);

 private:
  /** Cells lie in depth-first order: a cell's first child follows it, and `next` skips its subtree. */
  struct Cell {
    /** The box's left and top, or its right and bottom, and then in both the centre of charge. */
    Float4 low, high;
    float charge, maxRadius, squaredSide;
    int begin, end, next;
  };

  void sortAlongCurve(std::span<const Body> bodies);
  int build(int begin, int end);
  void gather(const Cell& leaf, const RepulsionLaw& law);
  void pushLeaf(const Cell& leaf, const RepulsionLaw& law, std::span<Push> pushes) const;

  /** The place on the Z curve in the high half, the body's index in the low. */
  std::vector<std::uint64_t> keys_, spareKeys_;
  std::vector<Body> sorted_;
  std::vector<Cell> cells_;
  /** What acts on the current leaf: the first so many of each. */
  std::vector<Body> close_, distant_;
  int closeCount_ = 0;
  int distantCount_ = 0;
};

}  // namespace chordlink::forces
