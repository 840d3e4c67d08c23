#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "formats/table/page.hpp"
#include "formats/table/state_names.hpp"
#include "formats/table/words.hpp"

// A machine as a table or a list of equations gives it, before its kind is known.
namespace af::table {

/// `δ(source, reading) = value`.
struct Entry {
  std::string_view source;
  std::uint32_t reading;
  std::string_view value;
  std::optional<std::string_view> output = {};  ///< of a Mealy machine, where it is given apart
};

struct Outline {
  bool is_table = false;
  std::vector<Marked> rows;
  std::vector<Views> readings;  ///< a symbol; a symbol and the top of the stack; or a symbol for each tape
  std::vector<Entry> entries;
  std::vector<std::pair<std::string_view, std::string_view>> outputs;  ///< of a Moore machine's states
};

/// The kind that a `kind:` line names.
std::optional<Kind> declared_kind(const Page& page);
/// Joins the outline with the keys, definitions and tuple of the page.
Object build_machine(Page& page, const Outline& outline, StateNames& states);

/// The items of a list in braces or not, an ellipsis filled in.
Views items_of(Page& page, std::string_view list);
/// The symbols of `{a, b}` or of a range such as `0-9`, `[a-z]` or `0..9`; else the one that is typed.
Views symbols_in(Page& page, std::string_view typed);
/// The names of the stack symbols, or runs of them, in `A Z`.
std::vector<std::string> stack_names(std::string_view word);

}  // namespace af::table
