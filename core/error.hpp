#pragma once

#include <cstdint>

namespace chordlink {

/** Why the core refused. web/diagram/errors.ts turns each into a sentence, in this order. */
enum class Fault : std::uint8_t {
  None,
  UnknownNode,
  UnknownCluster,
  TooFewMembers,
  TooManyMembers,
  NotAMember,
  NodeInCluster,
  BadPosition,
  BadCircle,
  DamagedState,
};

struct Error {
  Fault fault;
};

inline void require(bool holds, Fault otherwise) {
  if (!holds) throw Error{otherwise};
}

}  // namespace chordlink
