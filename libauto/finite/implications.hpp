#pragma once

#include <cstdint>
#include <vector>

#include "libauto/core/lists.hpp"

namespace af {

/// Rules "a set that has all these states accepts whatever those accept", and the sets that follow from them.
/// As in a SAT solver, a rule watches one premise that is still missing and is looked at only when that
/// arrives.
class Implications {
 public:
  explicit Implications(std::uint32_t states) : watchers_(states), member_(states) {}

  void add(Lists::List premises, Lists::List conclusions);
  /// Makes the current set what follows from `states`. Returns the work done.
  std::size_t saturate(Lists::List states);
  bool has(State state) const { return member_[state]; }

 private:
  void include(Lists::List states);

  Lists premises_;
  Lists conclusions_;
  std::vector<State> unconditional_;
  std::vector<std::vector<std::uint32_t>> watchers_;
  std::vector<bool> member_;
  std::vector<State> members_;
};

}  // namespace af
