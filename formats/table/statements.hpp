#pragma once

#include <string>
#include <string_view>
#include <vector>

// The words in which a page speaks of a machine.
namespace af::table {

inline constexpr std::size_t kLongestLabel = 60;

/// The key of the YAML form that a label such as "The final state(s)" means, or "".
std::string key_meant(std::string_view label);
inline bool is_start_or_accept(std::string_view key) { return key == "start" || key == "accept"; }
/// Whether the end of a sentence is names such as `q0 and B`, and not more words.
bool is_list_of_names(std::string_view list);
/// The values of `accept_by` that a line speaks of, as "Convert it to acceptance by empty stack" does.
std::vector<std::string_view> acceptances_in(std::string_view line);

}  // namespace af::table
