#include "formats/value.hpp"

#include <nlohmann/json.hpp>

namespace af {
namespace {

/// Recurses as deep as the value is nested, which the code that builds it fixes.
nlohmann::ordered_json to_library_json(const Value& value) {
  using Json = nlohmann::ordered_json;
  return std::visit(
      [](const auto& held) -> Json {
        using Held = std::decay_t<decltype(held)>;
        if constexpr (std::is_same_v<Held, std::monostate>) {
          return nullptr;
        } else if constexpr (std::is_same_v<Held, Value::List>) {
          Json list = Json::array();
          for (const Value& item : held) list.push_back(to_library_json(item));
          return list;
        } else if constexpr (std::is_same_v<Held, Value::Map>) {
          // The keys are distinct, and looking each up in an ordered object would be quadratic.
          Json::object_t map;
          map.reserve(held.size());
          for (const auto& [key, item] : held) map.emplace_back(key, to_library_json(item));
          return map;
        } else {
          return held;
        }
      },
      value.data);
}

}  // namespace

std::string Value::json(int indent) const {
  return to_library_json(*this).dump(indent, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace af
