#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace af {

/// What `afstat --require` and an exercise's `require` can ask of an object.
enum class Property {
  kDeterministic,
  kComplete,
  kMinimal,
  kTrim,
  kNoEpsilon,
  kEmpty,
  kFinite,
  kUniversal,
  kRightLinear,
  kLeftLinear,
  kContextFree,
  kReduced,
  kNoUnits,
  kNoLeftRecursion,
  kLeftFactored,
  kCnf,
  kGnf,
  kLl1,
  kMaxStates,
};

struct Requirement {
  Property property = Property::kDeterministic;
  std::uint64_t limit = 0;  ///< of kMaxStates

  /// From `cnf` or `max-states=4`. Throws, with the nearest name, on anything else.
  static Requirement parse(std::string_view text);
  std::string name() const;
};

/// Whether an object has a property. `holds` is empty where that cannot be decided for its kind.
struct Finding {
  std::optional<bool> holds;
  std::string reason;  ///< unless it holds: the state, move, rule or word that shows it; no full stop

  static Finding yes() { return {true, {}}; }
  static Finding no(std::string reason) { return {false, std::move(reason)}; }
  static Finding unknown(std::string reason = {}) { return {std::nullopt, std::move(reason)}; }
};

}  // namespace af
