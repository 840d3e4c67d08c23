#pragma once

#include "libauto/explain/document.hpp"
#include "libauto/grammar/display.hpp"

namespace af {

inline void list_rules(Document& document, const Grammar& grammar) {
  const std::vector<std::string> all = show_rules(grammar);
  std::vector<Text> lines;
  for (std::size_t at = 0; at < all.size() && at < Document::kMostRows; ++at) lines.push_back(math(all[at]));
  const std::size_t left_out = all.size() - lines.size();
  document.formulas(std::move(lines));
  document.cut_short(left_out);
}

}  // namespace af
