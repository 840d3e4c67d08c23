#pragma once

#include <optional>
#include <string_view>

#include "formats/table/page.hpp"
#include "formats/table/state_names.hpp"

// Taking a value of δ apart.
namespace af::table {

/// What `open` and `close` enclose, even if a bracket inside is a symbol and has no partner.
std::optional<std::string_view> between(std::string_view text, char open, char close);
/// The states of `{p,q}`, `p, q` or `p q`.
Views targets_in(std::string_view value, const StateNames& states);
/// The moves of `{(p,A),(q,B)}`, `(p,A) (q,B)` or `p,1,R`.
Views moves_in(std::string_view value);
/// The parts of `(p, x)`, `p/x`, `p x R` or `(p, x)R`.
Views fields_in(std::string_view move);
bool is_direction(std::string_view field);
/// `q1 1 R` from `q11R`, `q1 1R` or `1Rq1`: the symbol is one character, unless that leaves no state and a
/// longer one does.
Views pulled_apart(std::string_view move, const StateNames& states);
/// The parts of a Turing machine's move, run together or not.
Views tape_fields(std::string_view move, const StateNames& states);

}  // namespace af::table
