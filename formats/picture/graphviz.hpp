#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "libauto/explain/diagram.hpp"

// Running Graphviz's `dot`.
namespace af::graphviz {

/// What `dot` writes for `input`, or nothing if it is not installed. Throws if it fails.
std::optional<std::string> run(const std::vector<std::string>& options, std::string_view input);

/// Whether `dot` lays the diagram out in seconds.
bool can_lay_out(const Diagram& diagram);
/// Throws unless `can_lay_out`.
void check_size(const Diagram& diagram);
/// The part of that which needs no diagram to be built.
void check_state_count(std::size_t states);
/// The diagram in one of `dot`'s formats, or nothing if it is not installed. Throws unless `can_lay_out`.
std::optional<std::string> render(const Diagram& diagram, std::string_view format);

}  // namespace af::graphviz
