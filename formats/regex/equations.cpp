#include <algorithm>

#include "formats/all.hpp"
#include "formats/regex/equation_lines.hpp"
#include "formats/regex/file.hpp"
#include "formats/regex/tokens.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"
#include "libauto/regex/expand.hpp"

namespace af {
namespace regex {
namespace {

/// The first name that looks like an unknown and has no equation, or "". X3 would be the symbols X and 3.
std::string_view undefined_unknown(const Context& context, const std::vector<Token>& tokens,
                                   const Names& initials) {
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const Token& token = tokens[at];
    if (token.kind != Token::Kind::kSymbol && token.kind != Token::Kind::kUnknown) continue;
    const char* const end = tokens.back().where.data() + tokens.back().where.size();
    const Lexeme name = read_name({token.where.data(), static_cast<std::size_t>(end - token.where.data())});
    const std::string_view typed(token.where.data(), name.size);
    if (name.size == 0 || context.unknown_at(typed).size == name.size) continue;
    const std::string_view initial = first_character(name.name);
    const std::string_view tail = std::string_view(name.name).substr(initial.size());
    const bool is_numbered = !tail.empty() && tail.find_first_not_of("0123456789") == std::string_view::npos;
    const bool is_capital = name.name.size() == 1 && 'A' <= initial[0] && initial[0] <= 'Z';
    if (context.knows(initial) || context.knows(name.name)) continue;
    const bool is_bracketed = typed[0] == '<' && !context.knows("<") &&
                              (typed[1] == '"' || context.bare_unknowns.size() < context.unknowns.size());
    if (is_bracketed || (is_numbered && initials.contains(initial)) ||
        (is_capital && initials.contains("capital"))) {
      return typed;
    }
  }
  return {};
}

void define_unknown(const EquationLine& equation, Context& context, Names& initials) {
  context.unknowns.intern(equation.name);
  if (equation.left[0] != '<') context.bare_unknowns.intern(equation.name);
  initials.intern(first_character(equation.name));
  if ('A' <= equation.left[0] && equation.left[0] <= 'Z') initials.intern("capital");
}

/// Whether a lone equation only gives an expression a name: `r = (a+b)*`, but not `X = aX + b` or `X = aY`.
bool only_names_expression(const text::PlainInput& plain, const RegexReading& reading,
                           const EquationLine& equation) {
  if (equation.left[0] == '<') return false;
  std::vector<Diagnostic> unheard;
  const Input input{plain.input.source, plain.input.options, unheard};
  RegexReading textbook = reading;
  if (!textbook.syntax) textbook.syntax = input.options.syntax.value_or(RegexSyntax::kTextbook);
  Context context(input, &plain, textbook);
  Names initials;
  define_unknown(equation, context, initials);
  const std::vector<Token> tokens = scan(context, equation.right);
  return std::ranges::count(tokens, Token::Kind::kUnknown, &Token::kind) == 0 &&
         undefined_unknown(context, tokens, initials).empty();
}

/// Multiplies a right side out into terms that each end in at most one unknown.
class TermCollector {
 public:
  TermCollector(const Context& context, const std::vector<Token>& tokens, const Alphabet& alphabet)
      : context_(context),
        symbols_(alphabet.size()),
        nodes_(build_tree(context, tokens, alphabet, &places_)) {
    for (std::uint32_t at = 0; at < nodes_.size(); ++at) {
      const Regex::Node& node = nodes_[at];
      std::uint32_t unknown = node.op == Regex::Op::kSymbol && node.left >= symbols_ ? at : kNone;
      if (arity(node.op) >= 1) unknown = unknown_in_[node.left];
      if (unknown != kNone && arity(node.op) > 0 && node.op != Regex::Op::kUnion) {
        throw context_.error(
            places_[unknown], tr("an unknown must come last in its term"),
            tr("equations are right-linear: X = aY + b; the rules of a grammar have arrows: S -> aSb"));
      }
      if (arity(node.op) == 2 && unknown == kNone) unknown = unknown_in_[node.right];
      unknown_in_.push_back(unknown);
    }
  }

  std::vector<Equations::Term> run(Budget& budget) {
    struct Piece {
      std::uint32_t prefix;
      std::uint32_t node;
    };
    std::vector<Equations::Term> terms;
    std::vector<Piece> pending{{kNone, static_cast<std::uint32_t>(nodes_.size() - 1)}};
    while (!pending.empty()) {
      const Piece piece = pending.back();
      pending.pop_back();
      const Regex::Node node = nodes_[piece.node];
      const bool has_unknown = unknown_in_[piece.node] != kNone;
      if (node.op == Regex::Op::kUnion && (has_unknown || piece.prefix == kNone)) {
        pending.push_back({piece.prefix, node.right});
        pending.push_back({piece.prefix, node.left});
      } else if (has_unknown && node.op == Regex::Op::kConcat) {
        pending.push_back({times(piece.prefix, node.left), node.right});
      } else if (node.op != Regex::Op::kEmptySet) {
        const std::uint32_t coefficient = has_unknown ? piece.prefix : times(piece.prefix, piece.node);
        terms.push_back({coefficient == kNone ? std::vector<Regex::Node>{{Regex::Op::kEmptyWord}}
                                              : subtree(nodes_, coefficient),
                         has_unknown ? node.left - symbols_ : kNone});
        size_ += terms.back().coefficient.size();
        budget.hold(size_);
      }
    }
    return terms;
  }

 private:
  std::uint32_t times(std::uint32_t prefix, std::uint32_t factor) {
    if (prefix == kNone) return factor;
    nodes_.push_back({Regex::Op::kConcat, prefix, factor});
    return static_cast<std::uint32_t>(nodes_.size() - 1);
  }

  const Context& context_;
  Symbol symbols_;
  std::vector<std::string_view> places_;
  std::vector<Regex::Node> nodes_;
  std::vector<std::uint32_t> unknown_in_;  ///< for each node, a leaf below it that is an unknown
  std::uint64_t size_ = 0;
};

Equations parse_lines(const Input& input, const text::Plain& plain,
                      const std::vector<std::string_view>& lines, RegexReading reading) {
  if (!reading.syntax) reading.syntax = RegexSyntax::kTextbook;
  Context context(input, &plain, reading);
  std::vector<std::string_view> right_sides;
  Names initials;
  for (const std::string_view line : lines) {
    const std::optional<EquationLine> equation = split_equation(line);
    if (!equation)
      throw context.error(line, tr("this is not an equation"), tr("write one a line: X = aY + b"));
    if (context.unknowns.contains(equation->name)) {
      throw context.error(equation->left, tr("unknown '{}' has two equations", equation->name),
                          tr("join their right sides with '+'"));
    }
    define_unknown(*equation, context, initials);
    right_sides.push_back(equation->right);
  }
  if (lines.empty())
    throw context.error(reading.where, tr("there are no equations"), tr("write one a line: X = aY + b"));

  std::vector<std::vector<Token>> tokens;
  Alphabet used;
  for (const std::string_view right : right_sides) {
    tokens.push_back(tokens_of(context, right));
    if (const std::string_view name = undefined_unknown(context, tokens.back(), initials); !name.empty()) {
      throw context.error(name, tr("unknown '{}' has no equation", read_name(name).name),
                          tr("give it one, or put it in quotes if it is a symbol"));
    }
    note_symbols(context, tokens.back(), used);
  }
  Equations equations{final_alphabet(context, used), context.unknowns, {}};
  Budget budget;
  for (const std::vector<Token>& right : tokens) {
    equations.right_sides.push_back(TermCollector(context, right, equations.alphabet).run(budget));
  }
  return equations;
}

bool recognizes_equations(std::string_view head) {
  const text::Plain plain(head, text::Dialect::kRegex);
  const std::vector<std::string_view> lines = equation_lines(file_lines(plain.text()).body);
  const auto count = static_cast<std::size_t>(std::count_if(lines.begin(), lines.end(), is_equation_line));
  return !lines.empty() && is_equation_line(lines[0]) && 3 * count >= 2 * lines.size();
}

Object read_equations(const Input& input) {
  const text::PlainInput plain(input, text::Dialect::kRegex);
  const FileLines lines = file_lines(plain.text());
  const std::vector<std::string_view> equations = equation_lines(lines.body);
  const RegexReading reading = read_keys(plain, lines.keys);
  // It is told here, and not with the format, because a known symbol is no unknown.
  if (input.options.format.empty() && equations.size() == 1) {
    const std::optional<EquationLine> lone = split_equation(equations[0]);
    if (lone && only_names_expression(plain, reading, *lone)) {
      Context context(input, &plain, reading);
      return parse_expression(context, lone->right);
    }
  }
  return parse_lines(input, plain, equations, reading);
}

void write_equations(const Object& object, const WriteOptions& options, Sink& out) {
  Equations converted;
  const Equations* equations = std::get_if<Equations>(&object);
  if (const auto* regex = std::get_if<Regex>(&object))
    converted = {regex->alphabet, {"X"}, {{{regex->nodes, kNone}}}};
  if (const auto* dfa = std::get_if<Dfa>(&object)) converted = state_equations(as_nfa(*dfa));
  if (const auto* nfa = std::get_if<Nfa>(&object)) converted = state_equations(*nfa);
  if (!converted.unknowns.empty()) equations = &converted;
  if (equations == nullptr) throw cannot_hold("equations", kind_of(object));

  std::vector<bool> used(equations->alphabet.size());
  for (const std::vector<Equations::Term>& terms : equations->right_sides) {
    for (const Equations::Term& term : terms) mark_symbols(term.coefficient, used);
  }
  WriteOptions textbook = options;
  textbook.syntax = RegexSyntax::kTextbook;
  std::string text = equations_text(*equations, options);
  // Without its brackets, `<X> = ab` would read back as an expression with a name.
  const auto is_constant = [](const Equations::Term& term) { return term.unknown == kNone; };
  if (equations->unknowns.size() == 1 && text[0] != '<' &&
      std::ranges::all_of(equations->right_sides[0], is_constant))
    text = "<" + text.insert(text.find(' '), ">");
  out << key_lines(equations->alphabet, used, textbook) << text;
}

std::string printed_unknown(const std::string& name, const WriteOptions& options) {
  const bool is_plain = !name.empty() && name.size() < 30 && !('0' <= name[0] && name[0] <= '9') &&
                        std::all_of(name.begin(), name.end(), [](char c) {
                          return ('a' <= c && c <= 'z') || ('A' <= c && c <= 'Z') || ('0' <= c && c <= '9');
                        });
  const bool is_reserved = may_spell_empty_word(name) || ascii_lower(name) == "alfabeto" ||
                           options.epsilon.starts_with(name) || text::is_title_or_rule(name + " = 1");
  if (is_plain && !is_reserved) return name;
  return "<" + quoted_symbol(name) + ">";
}

std::string print_equations(const Equations& equations, WriteOptions options, bool guard_words) {
  options.syntax = RegexSyntax::kTextbook;
  RegexPrinter printer = file_printer(equations.alphabet, options, guard_words);
  std::vector<std::string> unknowns;
  Names initials;
  for (const std::string& name : equations.unknowns.list()) {
    unknowns.push_back(printed_unknown(name, options));
    initials.intern(first_character(name));
  }
  for (Symbol symbol = 0; symbol < equations.alphabet.size(); ++symbol) {
    const std::string name = equations.alphabet[symbol];
    if (initials.contains(name) || ('A' <= name[0] && name[0] <= 'Z'))
      printer.symbols[symbol] = quoted_symbol(name);
  }

  std::string text;
  for (std::size_t unknown = 0; unknown < unknowns.size(); ++unknown) {
    std::vector<std::string> terms;
    for (const Equations::Term& term : equations.right_sides[unknown]) {
      if (term.unknown == kNone) {
        terms.emplace_back(trimmed(printer.print(term.coefficient)));
      } else {
        const bool is_bare = term.coefficient == std::vector<Regex::Node>{{Regex::Op::kEmptyWord}};
        terms.push_back((is_bare ? "" : printer.print(term.coefficient, RegexPrinter::Place::kFactor)) +
                        unknowns[term.unknown]);
      }
    }
    text += unknowns[unknown] + " = " + (terms.empty() ? "∅" : joined(terms, " + ")) + "\n";
  }
  return text;
}

}  // namespace
}  // namespace regex

Equations parse_equations(const Input& input, std::string_view text, const RegexReading& reading) {
  const text::Plain plain(text, text::Dialect::kRegex);
  return regex::parse_lines(input, plain, regex::file_lines(plain.text()).body, reading);
}

std::string equations_text(const Equations& equations, const WriteOptions& options) {
  std::string text = regex::print_equations(equations, options, false);
  return regex::may_spell_empty_word(text) ? regex::print_equations(equations, options, true) : text;
}

const Format kEquationsFormat{.name = "equations",
                              .recognizes = regex::recognizes_equations,
                              .read = regex::read_equations,
                              .write = regex::write_equations};

}  // namespace af
