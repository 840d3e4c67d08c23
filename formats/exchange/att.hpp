#pragma once

#include <string_view>

#include "formats/format.hpp"

// The AT&T text format of OpenFst, foma and HFST.
namespace af::exchange {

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
