#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "libauto/explain/document.hpp"
#include "libauto/parsing/ambiguity.hpp"
#include "libauto/parsing/analysed.hpp"
#include "libauto/parsing/cyk.hpp"
#include "libauto/parsing/ll1.hpp"
#include "libauto/parsing/slr.hpp"

// Worked solutions of parsing. A `show_` function adds a result; its tables stop after `most_rows` rows.
namespace af {

/// Each step with the rule that it uses.
void explain_derivation(Document& document, const Grammar& grammar, const Derivation& derivation);
/// The outcome of a search through sentential forms, which may not have `finished`.
void explain_search(Document& document, const Grammar& grammar, const std::optional<Derivation>& found,
                    bool finished);
/// The derivation in that order, and the tree.
void explain_parse(Document& document, const Grammar& grammar, const ParseTree& tree, DerivationOrder order);
/// What could follow each prefix of `word`, up to where it goes wrong. `chart` has parsed and rejected it.
void explain_rejection(Document& document, const Grammar& grammar, Chart& chart, const Spelling& word);
void explain_ambiguity(Document& document, const Grammar& grammar, const Ambiguity& ambiguity);
/// The outcome, in a sentence without a full stop.
std::string describe_ambiguity(const Grammar& grammar, const Ambiguity& ambiguity);

/// `grammar` is the one in Chomsky normal form that filled the table.
void show_cyk(Document& document, const Grammar& grammar, const Spelling& word, const CykTable& table);
void explain_cyk(Document& document, const Grammar& grammar, const Spelling& word, const CykTable& table);

void show_first_and_follow(Document& document, const AnalysedGrammar& analysed, std::size_t most_rows);
/// The table and its conflicts.
void show_ll1(Document& document, const AnalysedGrammar& analysed, const Ll1Table& table,
              std::size_t most_rows);
void explain_ll1(Document& document, const AnalysedGrammar& analysed, const Ll1Table& table);
/// The predictive parser's stack and input, step by step, until it accepts, fails or meets a conflict.
void explain_ll1_parse(Document& document, const AnalysedGrammar& analysed, const Ll1Table& table,
                       const Spelling& word);

/// The numbered rules, the item sets, the table and its conflicts.
void show_slr(Document& document, const AnalysedGrammar& analysed, const SlrTable& table,
              std::size_t most_rows);
void explain_slr(Document& document, const AnalysedGrammar& analysed, const SlrTable& table);
void explain_slr_parse(Document& document, const AnalysedGrammar& analysed, const SlrTable& table,
                       const Spelling& word);
/// `s4`, `r2` or `acc`; rules are numbered from 1.
std::string show_action(const SlrTable::Entry& entry);

}  // namespace af
