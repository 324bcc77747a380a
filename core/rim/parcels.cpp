#include "core/rim/parcels.hpp"

#include <cstring>
#include <type_traits>

#include "core/count.hpp"

namespace chordlink {
namespace {

using Bytes = std::span<const std::uint8_t>;

void putBytes(Parcel& parcel, const void* from, std::size_t size) {
  parcel.resize(parcel.size() + size);
  if (size > 0) std::memcpy(parcel.data() + parcel.size() - size, from, size);
}

void takeBytes(Bytes& parcel, void* to, std::size_t size) {
  if (size > 0) std::memcpy(to, parcel.data(), size);
  parcel = parcel.subspan(size);
}

template <class T>
void putList(Parcel& parcel, const std::vector<T>& items) {
  static_assert(std::is_trivially_copyable_v<T>);
  const int size = count(items);
  putBytes(parcel, &size, sizeof size);
  putBytes(parcel, items.data(), sizeof(T) * size);
}

template <class T>
void takeList(Bytes& parcel, std::vector<T>& items) {
  int size = 0;
  takeBytes(parcel, &size, sizeof size);
  items.resize(size);
  takeBytes(parcel, items.data(), sizeof(T) * size);
}

}  // namespace

void packProblem(Parcel& parcel, const RimProblem& problem, Effort effort) {
  putBytes(parcel, &effort, sizeof effort);
  putList(parcel, problem.bearings);
  putList(parcel, problem.ports);
  putList(parcel, problem.edges);
}

Parcel solveParcel(Bytes problems) {
  Parcel solutions;
  while (!problems.empty()) {
    Effort effort = Effort::Full;
    RimProblem problem;
    takeBytes(problems, &effort, sizeof effort);
    takeList(problems, problem.bearings);
    takeList(problems, problem.ports);
    takeList(problems, problem.edges);
    const RimSolution solution = solveWithAnnexes(problem, nullptr, effort);
    putList(solutions, solution.rim.arcs);
    putList(solutions, solution.rim.chords);
    putList(solutions, solution.ports);
  }
  return solutions;
}

RimSolution unpackSolution(Bytes& solutions) {
  RimSolution solution;
  takeList(solutions, solution.rim.arcs);
  takeList(solutions, solution.rim.chords);
  takeList(solutions, solution.ports);
  return solution;
}

}  // namespace chordlink
