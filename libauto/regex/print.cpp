#include "libauto/regex/print.hpp"

#include <array>
#include <charconv>

#include "libauto/core/text.hpp"
#include "libauto/regex/expand.hpp"

namespace af {
namespace {

/// Controls, blanks, combining marks, and the typographic quotes and dashes that reading makes plain.
bool is_fragile(char32_t code) {
  const auto within = [&](char32_t low, char32_t high) { return low <= code && code <= high; };
  return code < 0x20 || within(0x7F, 0xA0) || code == 0xAB || code == 0xAD || code == 0xBB ||
         within(0x300, 0x36F) || within(0x2000, 0x206F) || code == 0x2212 || code == 0x3000 || code == 0xFEFF;
}

bool is_plain_letter(std::string_view name) {
  if (character_count(name) != 1 || spells_empty_word(name) || spells_empty_set(name)) return false;
  const char32_t code = code_point(name);
  const auto within = [&](char32_t low, char32_t high) { return low <= code && code <= high; };
  if (code < 0x80) return within('0', '9') || within('a', 'z') || within('A', 'Z');
  return name != "Σ" && name != "φ" &&
         (within(0xC0, 0x24F) || within(0x391, 0x3C9) || within(0x400, 0x4FF) || within(0x3041, 0x3096) ||
          within(0x4E00, 0x9FFF));
}

std::string printed_symbol(const std::string& name, RegexSyntax syntax) {
  if (is_plain_letter(name)) return name;
  const auto is_among = [&](std::string_view signs) {
    return name.size() == 1 && signs.find(name[0]) != std::string_view::npos;
  };
  if (syntax == RegexSyntax::kPosix) {
    if (is_among("-/@!%~>=:;,")) return name;
    if (is_among("^\\$\"'`")) return "\\" + name;
    if (is_among(".*+?|()[]{}#&<_ ")) return "[" + name + "]";
  }
  return is_among("-/@!") ? name : quoted_symbol(name);
}

std::string postfix_sign(const Regex::Node& node, RegexSyntax syntax) {
  if (node.op == Regex::Op::kStar) return "*";
  if (node.op == Regex::Op::kOptional) return "?";
  std::string sign = syntax == RegexSyntax::kTextbook ? "^" : "";
  if (node.op == Regex::Op::kPlus) return sign + "+";
  sign += "{" + std::to_string(node.min);
  if (node.max != node.min) sign += node.max == kNone ? "," : "," + std::to_string(node.max);
  return sign + "}";
}

bool needs_brackets(Regex::Op op, RegexPrinter::Place place) {
  if (place == RegexPrinter::Place::kRepeated) return arity(op) > 0;
  return place == RegexPrinter::Place::kFactor && op == Regex::Op::kUnion;
}

/// POSIX has no sign for the empty word, and its users write r? for ε|r.
Regex::Node as_optional(const std::vector<Regex::Node>& nodes, const Regex::Node& node) {
  if (node.op != Regex::Op::kUnion) return node;
  if (nodes[node.left].op == Regex::Op::kEmptyWord) return {Regex::Op::kOptional, node.right};
  if (nodes[node.right].op == Regex::Op::kEmptyWord) return {Regex::Op::kOptional, node.left};
  return node;
}

}  // namespace

RegexPrinter::RegexPrinter(const Alphabet& alphabet, RegexSyntax syntax)
    : syntax(syntax),
      empty_word(syntax == RegexSyntax::kPosix ? "()" : "ε"),
      union_sign(syntax == RegexSyntax::kPosix ? "|" : "+") {
  for (const std::string& name : alphabet.list()) symbols.push_back(printed_symbol(name, syntax));
}

std::string RegexPrinter::print(const std::vector<Regex::Node>& nodes, Place place) const {
  return nodes.empty() ? "∅" : print(nodes, static_cast<std::uint32_t>(nodes.size() - 1), place);
}

std::string RegexPrinter::print(const std::vector<Regex::Node>& nodes, std::uint32_t root,
                                Place place) const {
  using Op = Regex::Op;
  struct Visit {
    std::uint32_t node;
    Place place;
    int operands_done;
  };
  const bool posix = syntax == RegexSyntax::kPosix;
  std::string text;
  std::vector<Visit> path{{root, place, 0}};
  while (!path.empty()) {
    if (text.size() > most_bytes) return text + "…";
    const Visit visit = path.back();
    const Regex::Node node = posix ? as_optional(nodes, nodes[visit.node]) : nodes[visit.node];
    const bool bracketed = needs_brackets(node.op, visit.place);
    if (visit.operands_done == 0 && bracketed) text += '(';
    if (visit.operands_done < arity(node.op)) {
      if (visit.operands_done == 1 && node.op == Op::kUnion) text += union_sign;
      const Place of_two = node.op == Op::kUnion ? Place::kAlone : Place::kFactor;
      ++path.back().operands_done;
      path.push_back({visit.operands_done == 0 ? node.left : node.right,
                      arity(node.op) == 2 ? of_two : Place::kRepeated, 0});
      continue;
    }
    if (node.op == Op::kEmptySet) text += "∅";
    if (node.op == Op::kEmptyWord) text += empty_word;
    if (node.op == Op::kSymbol) text += symbols[node.left];
    if (node.op == Op::kAny) text += posix ? "." : "Σ";
    if (arity(node.op) == 1) text += postfix_sign(node, syntax);
    if (bracketed) text += ')';
    path.pop_back();
  }
  return text;
}

std::string quoted_symbol(std::string_view name) {
  std::string text = "\"";
  for (const std::string_view character : characters(name)) {
    const auto code = static_cast<std::uint32_t>(code_point(character));
    if (is_fragile(code)) {
      std::array<char, 8> digits{};
      char* const end = std::to_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
      text += "\\u{" + std::string(digits.data(), end) + "}";
      continue;
    }
    if (character == "\"" || character == "\\") text += '\\';
    text += character;
  }
  return text + '"';
}

RegexPrinter display_printer(const Alphabet& alphabet) {
  RegexPrinter printer(alphabet);
  printer.union_sign = " + ";
  printer.most_bytes = 400;
  return printer;
}

std::string show_regex(const Regex& regex) { return display_printer(regex.alphabet).print(regex.nodes); }

}  // namespace af
