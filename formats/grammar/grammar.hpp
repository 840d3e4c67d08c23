#pragma once

#include <string>

#include "formats/format.hpp"

// The `grammar` format: rules as people type them.
namespace af::grammar_text {

/// Whether a text that begins with `head` is meant as a grammar, if it is of no format with a surer sign.
bool looks_like_grammar(std::string_view head);
/// Whether it holds nothing but rules and what may surround them. Rules set in LaTeX or in columns fall into
/// cells as the rows of a table do, so this is asked first.
bool is_surely_grammar(std::string_view head);
/// Nonterminals are numbered as declared, then as left sides; terminals as declared, then by code point.
Grammar read_grammar(const Input& input);
/// The plainest text that reads back as the same symbols, start and rules, without a warning.
std::string grammar_as_text(const Grammar& grammar, const WriteOptions& options);

}  // namespace af::grammar_text
