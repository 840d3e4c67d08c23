#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace af {

/// A JSON value whose keys keep their order. It keeps the JSON library's header in one file.
struct Value {
  using List = std::vector<Value>;
  using Map = std::vector<std::pair<std::string, Value>>;

  Value() = default;
  Value(bool value) : data(value) {}
  template <std::integral Number>
  Value(Number value) : data(static_cast<std::int64_t>(value)) {}
  Value(double value) : data(value) {}
  Value(std::string value) : data(std::move(value)) {}
  Value(std::string_view value) : data(std::string(value)) {}
  Value(const char* value) : data(std::string(value)) {}
  Value(List value) : data(std::move(value)) {}
  Value(Map value) : data(std::move(value)) {}
  Value(const std::vector<std::string>& value) : data(List(value.begin(), value.end())) {}
  template <class Inner>
  Value(const std::optional<Inner>& value) : Value(value ? Value(*value) : Value()) {}

  /// On one line, or laid out with `indent` blanks a level.
  std::string json(int indent = -1) const;

  std::variant<std::monostate, bool, std::int64_t, double, std::string, List, Map> data;
};

}  // namespace af
