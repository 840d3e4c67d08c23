#pragma once

#include <string>

#include "formats/format.hpp"

// The `grammar` format: rules as people type them.
namespace af::grammar_text {

/// Nonterminals are numbered as declared, then as left sides; terminals as declared, then by code point.
Grammar read_grammar(const Input& input);
/// The plainest text that reads back as the same symbols, start and rules, without a warning.
std::string grammar_as_text(const Grammar& grammar, const WriteOptions& options);

}  // namespace af::grammar_text
