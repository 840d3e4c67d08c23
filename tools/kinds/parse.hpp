#pragma once

#include <cstdint>
#include <optional>

#include "libauto/parsing/tree.hpp"
#include "tools/kinds/commands.hpp"

// What cfgparse does, and afrun on a grammar.
namespace af::cli {

struct ParseRequest {
  const WordList* words = nullptr;  ///< null if only the grammar's tables are asked for
  bool derivation = false;
  DerivationOrder order = DerivationOrder::kLeftmost;
  bool tree = false;
  bool count = false;
  bool cyk = false;
  bool ll1 = false;
  bool slr = false;
  bool verbose = false;  ///< say why a word is rejected and, in JSON, how many trees each has
};

/// Yes if all words are accepted, and no table that was asked for has a conflict.
Exit parse(Tool& tool, Loaded loaded, const ParseRequest& request);
Exit report_ambiguity(Tool& tool, const Grammar& grammar, std::optional<std::uint64_t> max_length,
                      DerivationOrder order);

}  // namespace af::cli
