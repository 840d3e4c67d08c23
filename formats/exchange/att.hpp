#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "formats/format.hpp"

// The AT&T text format of OpenFst, foma and HFST.
namespace af::exchange {

/// OpenFst's names of numeric labels; 0 is ε.
using SymbolTable = std::map<std::uint32_t, std::string>;
SymbolTable read_symbol_table(const std::string& path);

/// Whether every move has its label twice between tabs, as we and foma write it, whatever the labels look
/// like.
bool is_surely_att(std::string_view head);
bool recognizes_att(std::string_view head);
Object read_att(const Input& input);

/// One of the programs' spellings of ε.
bool is_att_epsilon(std::string_view label);
/// foma's "any other symbol", which has no meaning without its open alphabet.
bool is_att_wildcard(std::string_view label);
/// As HFST writes the characters that separate fields.
inline constexpr std::string_view kAttSpace = "@_SPACE_@";
inline constexpr std::string_view kAttTab = "@_TAB_@";

}  // namespace af::exchange
