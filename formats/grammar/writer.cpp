// What a text means depends on all of it, so the writer does not repeat the reader's reasoning. It tries ever
// more explicit texts, and keeps the first that reads back.

#include <algorithm>
#include <array>

#include "formats/all.hpp"
#include "formats/grammar/grammar.hpp"
#include "formats/grammar/lexemes.hpp"
#include "formats/text/lexing.hpp"
#include "formats/text/markup.hpp"
#include "libauto/core/text.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/grammar/naming.hpp"

namespace af::grammar_text {
namespace {

struct Care {
  bool quotes_words = false;  ///< terminals of several characters, and capitals
  bool quotes_marks = false;  ///< punctuation that has another meaning
  bool lists_terminals = false;
  bool names_start = false;
  bool lists_nonterminals = false;
  bool quotes_all = false;
};

constexpr auto kCares =
    std::to_array<Care>({{},
                         {.quotes_words = true},
                         {.quotes_marks = true},
                         {.lists_terminals = true},
                         {.names_start = true},
                         {.lists_nonterminals = true},
                         {.quotes_words = true,
                          .quotes_marks = true,
                          .lists_terminals = true,
                          .names_start = true,
                          .lists_nonterminals = true},
                         {.names_start = true, .lists_nonterminals = true, .quotes_all = true}});

/// Whether a name survives between blanks, whatever it is then taken for.
bool can_stand_bare(const std::string& name) {
  const auto is_plain = [](char c) { return text::is_letter(c) || text::is_digit(c); };
  if (std::ranges::all_of(name, is_plain)) return !name.empty();
  if (name == "$") return true;
  if (name.find_first_of(" |\"") != kNowhere || name.starts_with('\'') || find_arrow(name) ||
      text::in_quotes(name).size() != name.size() + 2 || spells_empty_set(name) || text::is_ellipsis(name) ||
      name == "⋮") {
    return false;
  }
  return !text::looks_like_markup(name) ||
         text::without_subscripts(text::Plain(name).text()) == text::without_subscripts(name);
}

std::string terminal_text(const std::string& name, const Care& care) {
  const bool is_character = first_character(name).size() == name.size();
  const bool needs_quotes = care.quotes_all || !can_stand_bare(name) ||
                            (care.quotes_words && (!is_character || starts_with_capital(name))) ||
                            (care.quotes_marks && name.find_first_of("<>;,.#/$*+?`(){}[]&") != kNowhere);
  return needs_quotes ? text::in_quotes(name) : name;
}

std::string nonterminal_text(const std::string& name, const Care& care) {
  if (!care.quotes_all && can_stand_bare(name)) {
    const bool is_triple = name.starts_with('[') && name.find_first_of("[]", 1) == name.size() - 1;
    if ((is_triple && !care.quotes_marks) || name.find_first_not_of('\'', run_size(name)) == kNowhere)
      return name;
  }
  const std::string wrapped = '<' + name + '>';
  const std::vector<Piece> pieces = pieces_of(wrapped, {});
  const bool can_be_wrapped =
      !care.quotes_all && pieces.size() == 1 && pieces[0].kind == Piece::Kind::kWrapped &&
      name.find_first_of("|'") == kNowhere && !find_arrow(wrapped) &&
      text::in_quotes(name).size() == name.size() + 2 && !text::looks_like_markup(wrapped);
  return can_be_wrapped ? wrapped : '<' + text::in_quotes(name) + '>';
}

std::string name_for_empty_word(const Grammar& grammar, const WriteOptions& options) {
  const auto is_free = [&](const std::string& name) {
    return !grammar.alphabet.contains(name) && !grammar.nonterminals.contains(name);
  };
  if (!options.epsilon.empty()) {
    if (is_free(options.epsilon)) return options.epsilon;
    throw Error(tr("'{}' cannot name the empty word, as it is a symbol of the grammar", options.epsilon));
  }
  std::string name = is_free("ε") ? "ε" : is_free("λ") ? "λ" : "eps";
  while (!is_free(name)) name += '_';
  return name;
}

class GrammarWriter {
 public:
  GrammarWriter(const Grammar& grammar, const std::string& epsilon, const Care& care)
      : grammar_(grammar), epsilon_(terminal_text(epsilon, {})), names_start_(care.names_start) {
    const std::vector<std::string> terminals = grammar.alphabet.list();
    const std::vector<bool> used = used_terminals(grammar);
    const bool lists_terminals = care.lists_terminals || std::ranges::count(used, false) > 0;
    for (const std::string& name : terminals) {
      const bool would_cut_the_list = lists_terminals && name.find_first_of(",{}[]") != kNowhere;
      terminals_.push_back(would_cut_the_list ? text::in_quotes(name) : terminal_text(name, care));
    }
    for (const std::string& name : grammar.nonterminals.list())
      nonterminals_.push_back(nonterminal_text(name, care));

    if (!spells_empty_word(epsilon) || std::ranges::any_of(terminals, spells_empty_word))
      text_ += "epsilon: " + epsilon_ + '\n';
    if (lists_terminals) text_ += "terminals: " + joined(terminals_, ", ") + '\n';
    if (care.lists_nonterminals || has_nonterminal_without_rules())
      text_ += "nonterminals: " + joined(nonterminals_, ", ") + '\n';
  }

  std::string write() && {
    const Form start{GrammarSymbol::nonterminal(grammar_.start)};
    if (find_rule(grammar_, [&](const Rule& rule) { return rule.left == start; }) == nullptr) {
      text_ += nonterminals_[grammar_.start] + " -> ∅\n";
    } else if (names_start_ || grammar_.rules.front().left != start) {
      text_ += "start: " + nonterminals_[grammar_.start] + '\n';
    }
    for (const auto run : rule_runs(grammar_.rules)) {
      write_form(run.front().left);
      for (const Rule& rule : run) {
        text_ += &rule == &run.front() ? " -> " : " | ";
        write_form(rule.right);
      }
      text_ += '\n';
    }
    return std::move(text_);
  }

 private:
  bool has_nonterminal_without_rules() const {
    std::vector<bool> has_rules(grammar_.nonterminals.size());
    has_rules[grammar_.start] = true;
    for (const Rule& rule : grammar_.rules) {
      for (const GrammarSymbol symbol : rule.left) {
        if (!symbol.is_terminal) has_rules[symbol.index] = true;
      }
    }
    return std::ranges::count(has_rules, false) > 0;
  }

  void write_form(const Form& form) {
    if (form.empty()) text_ += epsilon_;
    for (const GrammarSymbol& symbol : form) {
      if (&symbol != &form.front()) text_ += ' ';
      text_ += (symbol.is_terminal ? terminals_ : nonterminals_)[symbol.index];
    }
  }

  const Grammar& grammar_;
  std::string epsilon_;
  bool names_start_;
  std::vector<std::string> terminals_;
  std::vector<std::string> nonterminals_;
  std::string text_;
};

bool reads_back(const std::string& text, const Grammar& grammar) {
  const ReadOptions options;
  std::vector<Diagnostic> warnings;
  try {
    const Source source("", text);
    return &detect_format(source.text()) == &kGrammarFormat &&
           same_but_for_numbering(grammar, read_grammar({source, options, warnings})) && warnings.empty();
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

std::string grammar_as_text(const Grammar& grammar, const WriteOptions& options) {
  const std::string epsilon = name_for_empty_word(grammar, options);
  for (const Care& care : kCares) {
    std::string text = GrammarWriter(grammar, epsilon, care).write();
    if (reads_back(text, grammar)) return text;
  }
  throw Error(tr("the format 'grammar' cannot hold the symbols of this grammar"),
              tr("'-t yaml' holds every kind"));
}

}  // namespace af::grammar_text
