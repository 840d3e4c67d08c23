#include "libauto/core/property.hpp"

#include <charconv>

#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/names.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

/// In the order of `Property`.
Names property_names() {
  return {"deterministic", "complete",          "minimal",       "trim",        "no-epsilon",   "empty",
          "finite",        "universal",         "right-linear",  "left-linear", "context-free", "reduced",
          "no-units",      "no-left-recursion", "left-factored", "cnf",         "gnf",          "ll1",
          "max-states"};
}

}  // namespace

Requirement Requirement::parse(std::string_view text) {
  const Names names = property_names();
  const std::size_t equals = text.find('=');
  const std::string_view name = trimmed(text.substr(0, equals));
  const std::uint32_t index = names.find(name);
  if (index == kNone) {
    const std::string nearest = nearest_name(name, names);
    throw Error(
        tr("there is no property '{}'", shortened(name)),
        nearest.empty() ? tr("the properties are {}", joined(names.list(), ", ")) : did_you_mean(nearest));
  }
  Requirement requirement{static_cast<Property>(index)};
  if (requirement.property != Property::kMaxStates) {
    if (equals != std::string_view::npos) throw Error(tr("the property '{}' takes no value", name));
    return requirement;
  }
  const std::string_view number = equals == std::string_view::npos ? "" : trimmed(text.substr(equals + 1));
  const auto [end, failure] =
      std::from_chars(number.data(), number.data() + number.size(), requirement.limit);
  if (failure != std::errc() || end != number.data() + number.size()) {
    throw Error(tr("'max-states' needs a number, as in max-states=4"));
  }
  return requirement;
}

std::string Requirement::name() const {
  const std::string name = property_names()[static_cast<std::uint32_t>(property)];
  return property == Property::kMaxStates ? name + "=" + std::to_string(limit) : name;
}

}  // namespace af
