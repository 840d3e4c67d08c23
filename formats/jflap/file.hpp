#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "formats/jflap/xml.hpp"

// JFLAP's files cannot say everything: an alphabet, long names of stack symbols, how a pushdown automaton
// accepts. Ours say it in an element `<aftools>`, which JFLAP skips, and drops when it saves the file.
namespace af::jflap {

/// Ranges, wildcards and building blocks may grow to this many states and moves.
inline constexpr std::size_t kMostExpanded = 2'000'000;

/// A JFLAP file that is being read.
struct File {
  File(const Input& source, const Element& structure);

  /// An attribute of `<aftools>`, or "".
  std::string_view hint(std::string_view key) const { return hints == nullptr ? "" : hints->attribute(key); }
  /// The names that `<aftools>` lists under `tag`: `input`, `result` or `work`.
  Tokens listed(std::string_view tag) const;
  /// The stack symbol, tape symbol or nonterminal that a character stands for.
  std::string work_name(std::string_view character) const;

  /// Without stray blanks, and "" for a typed λ; both draw a warning. `--labels` turns this off.
  Token tidied(Token label) const;
  /// The items of `a,b`, each tidied; else the tidied label.
  Tokens alternatives(Token label) const;
  /// The words that a label stands for.
  std::vector<Spelling> words(Token label) const;
  /// Counts states or moves that the file does not spell out.
  void count_expanded(std::size_t count, std::string_view where) const;

  const Input& input;
  const Element& root;
  const Element& automaton;  ///< the root itself in old files
  const Element* hints;
  Labels labels;

 private:
  std::map<std::string, std::string, std::less<>> work_names_;
  mutable std::size_t expanded_ = 0;
};

/// The states and transitions of an automaton, or of one building block.
struct Graph {
  struct Transition {
    State source;
    State target;
    const Element* element;
  };

  Graph(const Input& input, const Element& automaton);

  Names names;  ///< distinct, even where the file's are not
  std::vector<const Element*> states;
  State start = kNone;
  std::vector<Transition> transitions;
};

/// A finite or pushdown automaton, or a Mealy or Moore machine.
Object read_automaton(const File& file, Kind kind);
TuringMachine read_turing_machine(const File& file);

void write_jff(const Object& object, const WriteOptions& options, Sink& out);

/// What JFLAP takes for a nonterminal.
bool is_capital(std::string_view character);

}  // namespace af::jflap
