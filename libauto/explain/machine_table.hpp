#pragma once

#include <cstddef>

#include "libauto/explain/document.hpp"
#include "libauto/object/object.hpp"

// Transition tables for people to read: row i is state i, with → before a start and * before an accepting
// one.
namespace af {

/// The first `most_rows` rows of the table of any machine. Throws for any other kind.
Document::Table table_of(const Object& machine, std::size_t most_rows = kNone);
Document::Table table_of(const Dfa& dfa, std::size_t most_rows = kNone);
Document::Table table_of(const Nfa& nfa, std::size_t most_rows = kNone);

/// `→ *q0`: a state's name as the first cell of its row.
Text marked_state(std::string name, bool start, bool accepting);

/// Adds a machine's table, cut short if it is long or wide, and its diagram if that is small.
void show_machine(Document& document, const Object& machine);
void show_machine(Document& document, const Dfa& dfa, const std::string& function = "δ");
void show_machine(Document& document, const Nfa& nfa);

/// Adds a table of `all_rows` rows of which only the first were made, with a note if any are missing.
void show_table(Document& document, Document::Table table, std::size_t all_rows);

}  // namespace af
