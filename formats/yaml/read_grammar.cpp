#include "formats/all.hpp"
#include "formats/yaml/kinds.hpp"
#include "formats/yaml_stream/stream.hpp"
#include "libauto/core/text.hpp"

namespace af::yaml {
namespace {

bool starts_with_capital(std::string_view name) {
  return !name.empty() && name.front() >= 'A' && name.front() <= 'Z';
}

class GrammarReader {
 public:
  GrammarReader(const Input& input, const Node& map)
      : input_(input),
        map_(map),
        has_terminals_(map.find("terminals") != nullptr),
        has_nonterminals_(map.find("nonterminals") != nullptr) {
    if (const Node* epsilon = map.find("epsilon")) epsilon_ = scalar_of(input, *epsilon, "epsilon").text;
    grammar_.nonterminals = declared_names(input, map, "nonterminals");
    for (const std::string& name : declared_names(input, map, "terminals").list()) {
      if (!is_empty_word(name)) grammar_.alphabet.intern(name);
    }
  }

  Grammar read(const Node& rules) {
    for (const Node& rule : rules.items) {
      check_keys(input_, rule, {"left", "right"});
      const std::vector<Piece> left = pieces_of(required(input_, rule, "left"));
      if (left.size() == 1 && !has_nonterminals_ && !grammar_.alphabet.contains(left.front().name.text)) {
        grammar_.nonterminals.intern(left.front().name.text);
      }
    }
    const Node* start = map_.find("start");
    if (start != nullptr) grammar_.start = start_symbol(scalar_of(input_, *start, "start"));
    for (const Node& rule : rules.items) add_rule(rule);
    if (start == nullptr) {
      if (grammar_.rules.empty() || grammar_.rules.front().left.size() > 1 ||
          grammar_.rules.front().left.front().is_terminal)
        required(input_, map_, "start");
      grammar_.start = grammar_.rules.front().left.front().index;
    }
    return std::move(grammar_);
  }

 private:
  struct Piece {
    Token name;
    bool is_terminal = false;  ///< written `{terminal: S}`, because a nonterminal has the same name
  };

  bool is_empty_word(std::string_view name) const {
    return name.empty() || (epsilon_.empty() ? spells_empty_word(name) : name == epsilon_);
  }
  bool is_known(std::string_view name) const {
    return grammar_.nonterminals.contains(name) || grammar_.alphabet.contains(name);
  }

  std::vector<Piece> pieces_of(const Node& side) const {
    std::vector<Piece> pieces;
    if (side.is_scalar() && !is_known(side.text)) {
      for (const std::string_view name : split_blanks(side.text)) pieces.push_back({{name, side.where}});
    } else if (!side.is_list() && !side.is_empty()) {
      pieces.push_back({scalar_of(input_, side, "rules")});
    }
    for (const Node& item : side.items) {
      const Node* terminal = item.entries.size() == 1 ? item.find("terminal") : nullptr;
      pieces.push_back(
          {scalar_of(input_, terminal != nullptr ? *terminal : item, "rules"), terminal != nullptr});
    }
    return pieces;
  }

  Error undeclared(Token name) const {
    return input_.error(
        name.where, tr("'{}' is neither a terminal nor a nonterminal", shortened(name.text)),
        character_count(name.text) > 1 ? tr("several symbols are a list, as in [a, S, b]") : "");
  }

  std::uint32_t start_symbol(Token name) {
    if (grammar_.nonterminals.contains(name.text)) return grammar_.nonterminals.find(name.text);
    const std::string hint = did_you_mean(nearest_name(name.text, grammar_.nonterminals));
    if (has_nonterminals_ || grammar_.alphabet.contains(name.text)) {
      throw input_.error(name.where, tr("the start symbol '{}' is no nonterminal", shortened(name.text)),
                         hint);
    }
    input_.warn(name.where, tr("the nonterminal '{}' has no rules", shortened(name.text)), hint);
    return grammar_.nonterminals.intern(name.text);
  }

  /// A name that no key declares and that is no left side by itself.
  GrammarSymbol new_symbol(Token name, bool on_left) {
    if (has_terminals_ && has_nonterminals_) throw undeclared(name);
    const std::vector<std::string_view> letters = characters(name.text);
    for (const std::string_view letter : letters) {
      if (letters.size() > 1 && grammar_.nonterminals.contains(letter)) throw undeclared(name);
    }
    if (has_nonterminals_ || (!has_terminals_ && !starts_with_capital(name.text))) {
      return GrammarSymbol::terminal(grammar_.alphabet.intern(name.text));
    }
    if (!on_left) input_.warn(name.where, tr("the nonterminal '{}' has no rules", shortened(name.text)));
    return GrammarSymbol::nonterminal(grammar_.nonterminals.intern(name.text));
  }

  Form form_of(const Node& side, bool on_left) {
    Form form;
    for (const Piece& piece : pieces_of(side)) {
      const std::string_view name = piece.name.text;
      if (!piece.is_terminal && grammar_.nonterminals.contains(name)) {
        form.push_back(GrammarSymbol::nonterminal(grammar_.nonterminals.find(name)));
      } else if (is_empty_word(name)) {
        continue;
      } else if (grammar_.alphabet.contains(name) || (piece.is_terminal && !has_terminals_)) {
        form.push_back(GrammarSymbol::terminal(grammar_.alphabet.intern(name)));
      } else {
        form.push_back(new_symbol(piece.name, on_left));
      }
    }
    return form;
  }

  void add_rule(const Node& node) {
    const Node& left = required(input_, node, "left");
    Rule rule{form_of(left, true), form_of(required(input_, node, "right"), false),
              input_.source.span_of(node.where)};
    bool has_nonterminal = false;
    for (const GrammarSymbol& symbol : rule.left) has_nonterminal = has_nonterminal || !symbol.is_terminal;
    if (rule.left.empty()) throw input_.error(left.where, tr("this rule has no left side"));
    if (!has_nonterminal) input_.warn(left.where, tr("this left side has no nonterminal"));
    grammar_.rules.push_back(std::move(rule));
  }

  const Input& input_;
  const Node& map_;
  bool has_terminals_;
  bool has_nonterminals_;
  std::string epsilon_;
  Grammar grammar_;
};

/// Rules that are written `S -> aSb | ε` go to the reader of that format, with the keys as its lines.
Grammar read_rule_texts(const Input& input, const Node& map, const Node& rules) {
  std::string text;
  for (const char* key : {"terminals", "nonterminals", "start", "epsilon"}) {
    std::vector<std::string> names = declared_names(input, map, key).list();
    for (std::string& name : names) name = yaml_scalar(name);
    if (!names.empty()) text += filled("{}: {}\n", key, joined(names, ", "));
  }
  for (const Token& line : scalars_of(input, rules, "rules")) text.append(line.text).append("\n");
  const Source source(input.source.name(), text);
  std::vector<Diagnostic> warnings;
  try {
    Grammar grammar = std::get<Grammar>(kGrammarFormat.read({source, input.options, warnings}));
    for (const Diagnostic& warning : warnings) input.warn(rules.where, warning.message, warning.hint);
    for (Rule& rule : grammar.rules) rule.origin = input.source.span_of(rules.where);
    return grammar;
  } catch (const Error& error) {
    throw input.error(rules.where, error.diagnostic.message, error.diagnostic.hint);
  }
}

}  // namespace

Grammar read_grammar(const Input& input, const Node& map) {
  check_keys(input, map, {"kind", "format", "terminals", "nonterminals", "start", "rules", "epsilon"});
  const Node& rules = required(input, map, "rules");
  if (rules.is_scalar() || (!rules.items.empty() && rules.items.front().is_scalar())) {
    return read_rule_texts(input, map, rules);
  }
  if (!rules.entries.empty()) {
    throw input.error(rules.where, tr("'{}' takes a list, not a mapping", "rules"),
                      tr("a rule looks like '- {{left: [S], right: [a, S, b]}}'"));
  }
  return GrammarReader(input, map).read(rules);
}

}  // namespace af::yaml
