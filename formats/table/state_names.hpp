#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "libauto/core/names.hpp"

namespace af::table {

/// Which state a typed name means. `q_0`, `q₀` and `q0` are one, and so are `{p,q}` and `{q, p}`, unless each
/// has a row.
class StateNames {
 public:
  /// From the rows' names as typed. With `may_repeat`, as for the sources of moves, spellings never make two
  /// states.
  StateNames(const std::vector<std::string_view>& rows, bool may_repeat);

  /// Makes known a state that has no row.
  void add(std::string_view typed);
  /// A number that is the same for all the spellings of a known state; else kNone.
  std::uint32_t find(std::string_view typed) const;
  bool has(std::string_view typed) const { return find(typed) != kNone; }
  /// Its name, known or not.
  std::string operator()(std::string_view typed) const;

 private:
  void enter(std::string_view typed, const std::string& name);

  Names names_;
  Names spellings_;  ///< unquoted ones, exactly as typed
  std::vector<std::uint32_t> of_spelling_;
  Names keys_;
  std::vector<std::uint32_t> of_key_;  ///< kNone where several states share it
};

}  // namespace af::table
