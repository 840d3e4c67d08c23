#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "libauto/core/ids.hpp"
#include "libauto/core/messages.hpp"

namespace af {

/// Whether a relation or an operation obeys a law. `holds` is empty where the law does not apply.
struct Ruling {
  std::optional<bool> holds = true;
  std::string reason = {};  ///< unless it holds
  Spelling witness = {};    ///< the elements that show a "no"
};

struct Law {
  std::string_view name;  ///< as `--require` takes it
  Message label;
  Ruling ruling;
};

/// The first "no", else the first that does not apply, else "yes".
inline Ruling all_of(const std::vector<Ruling>& rulings) {
  Ruling result;
  for (const Ruling& ruling : rulings) {
    if (ruling.holds == false) return ruling;
    if (!ruling.holds && result.holds) result = ruling;
  }
  return result;
}

/// Whether the law of that name is among `laws` and holds.
inline bool obeys(const std::vector<Law>& laws, std::string_view name) {
  for (const Law& law : laws) {
    if (law.name == name) return law.ruling.holds == true;
  }
  return false;
}

}  // namespace af
