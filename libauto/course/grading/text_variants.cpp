// The variants of expressions and grammars.
#include "libauto/core/text.hpp"
#include "libauto/course/grading/variants.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/display.hpp"
#include "libauto/regex/print.hpp"

namespace af::grading {
namespace {

using RegexOp = Regex::Op;

int operand_count(RegexOp op) {
  if (op == RegexOp::kUnion || op == RegexOp::kConcat) return 2;
  return op == RegexOp::kStar || op == RegexOp::kPlus || op == RegexOp::kOptional || op == RegexOp::kRepeat
             ? 1
             : 0;
}

/// The nodes with `added` after that at `index`, the last of them in its place, and without those no longer
/// used.
std::vector<Regex::Node> with_nodes(const std::vector<Regex::Node>& nodes, std::uint32_t index,
                                    const std::vector<Regex::Node>& added) {
  const auto renumber = [](Regex::Node node, auto number) {
    if (operand_count(node.op) > 0) node.left = number(node.left);
    if (operand_count(node.op) > 1) node.right = number(node.right);
    return node;
  };
  std::vector<Regex::Node> all;
  all.reserve(nodes.size() + added.size());
  all.assign(nodes.begin(), nodes.begin() + index + 1);
  all.insert(all.end(), added.begin(), added.end());
  const auto shift = static_cast<std::uint32_t>(added.size());
  for (std::size_t at = index + 1; at < nodes.size(); ++at)
    all.push_back(renumber(nodes[at], [&](std::uint32_t old) { return old < index ? old : old + shift; }));

  std::vector<std::uint32_t> numbers(all.size(), kNone);
  numbers.back() = 0;
  for (std::size_t at = all.size(); at-- > 0;) {
    if (numbers[at] != kNone) renumber(all[at], [&](std::uint32_t old) { return numbers[old] = 0; });
  }
  std::uint32_t used = 0;
  for (std::size_t at = 0; at < all.size(); ++at) {
    if (numbers[at] == kNone) continue;
    numbers[at] = used;
    all[used++] = renumber(all[at], [&](std::uint32_t old) { return numbers[old]; });
  }
  all.resize(used);
  return all;
}

/// What can take the place of the node at `index`.
std::vector<std::vector<Regex::Node>> replacements(const Regex& regex, std::uint32_t index) {
  const Regex::Node& node = regex.nodes[index];
  std::vector<std::vector<Regex::Node>> found;
  if (operand_count(node.op) > 0) found.push_back({regex.nodes[node.left]});
  if (operand_count(node.op) > 1) {
    found.push_back({regex.nodes[node.right]});
    found.push_back(
        {{node.op == RegexOp::kUnion ? RegexOp::kConcat : RegexOp::kUnion, node.left, node.right}});
  }
  if (node.op == RegexOp::kStar) {
    found.push_back({{RegexOp::kPlus, node.left}});
  } else {
    found.push_back({{RegexOp::kStar, index}});
    found.push_back({{RegexOp::kOptional, index}});
  }
  for (Symbol symbol = 0; symbol < regex.alphabet.size() && operand_count(node.op) == 0; ++symbol) {
    if (node.op != RegexOp::kSymbol || node.left != symbol) found.push_back({{RegexOp::kSymbol, symbol}});
    found.push_back({{RegexOp::kSymbol, symbol}, {RegexOp::kConcat, index, index + 1}});
  }
  return found;
}

}  // namespace

bool any_variant(const Regex& regex, const VariantVisitor& visit) {
  if (2 * regex.nodes.size() > kMostPartsToVary) return false;
  Object variant = regex;
  for (std::uint32_t index = 0; index < regex.nodes.size(); ++index) {
    // A symbol alone may stand in many places, so the hint has what is round it.
    const auto hint = [&] {
      std::uint32_t shown = index;
      for (std::uint32_t at = index; at < regex.nodes.size() && operand_count(regex.nodes[shown].op) == 0;
           ++at) {
        const Regex::Node& node = regex.nodes[at];
        if ((operand_count(node.op) > 0 && node.left == index) ||
            (operand_count(node.op) > 1 && node.right == index))
          shown = at;
      }
      if (shown + 1 == regex.nodes.size()) return std::string();
      return tr(
          "Check this part of the expression: {}",
          shortened(display_printer(regex.alphabet).print(regex.nodes, shown, RegexPrinter::Place::kAlone)));
    };
    for (const std::vector<Regex::Node>& added : replacements(regex, index)) {
      std::get<Regex>(variant).nodes = with_nodes(regex.nodes, index, added);
      if (visit(variant, hint)) return true;
    }
  }
  return false;
}

bool any_variant(const Grammar& grammar, const VariantVisitor& visit) {
  std::vector<GrammarSymbol> symbols;
  for (Symbol symbol = 0; symbol < grammar.alphabet.size(); ++symbol)
    symbols.push_back(GrammarSymbol::terminal(symbol));
  for (std::uint32_t index = 0; index < grammar.nonterminals.size(); ++index)
    symbols.push_back(GrammarSymbol::nonterminal(index));
  if (size_of(grammar) + symbols.size() > 4 * kMostPartsToVary) return false;
  const auto tries = [&](auto change, const std::function<std::string()>& hint) {
    Grammar changed = grammar;
    change(changed);
    return changed != grammar && visit(std::move(changed), hint);
  };
  const auto any_added_rule = [&](const Form& right) {
    for (std::uint32_t head = 0; head < grammar.nonterminals.size(); ++head) {
      const auto hint = [&] {
        return tr("A rule for '{}' is missing.", shortened(grammar.nonterminals[head]));
      };
      if (tries(
              [&](Grammar& changed) {
                changed.rules.push_back({{GrammarSymbol::nonterminal(head)}, right});
              },
              hint))
        return true;
    }
    return false;
  };

  if (any_added_rule({})) return true;
  for (std::uint32_t start = 0; start < grammar.nonterminals.size(); ++start) {
    if (tries([&](Grammar& changed) { changed.start = start; },
              [] { return tr("Check which nonterminal is the start symbol."); }))
      return true;
  }
  for (std::size_t index = 0; index < grammar.rules.size(); ++index) {
    const auto hint = [&] { return tr("Check the rule {}.", quote_rule(grammar, grammar.rules[index])); };
    if (tries(
            [&](Grammar& changed) {
              changed.rules.erase(changed.rules.begin() + static_cast<std::ptrdiff_t>(index));
            },
            hint))
      return true;
    const Form& right = grammar.rules[index].right;
    // Puts `added` in place of `dropped` symbols.
    const auto tries_side = [&](std::ptrdiff_t at, std::ptrdiff_t dropped, const Form& added) {
      const auto change = [&](Grammar& changed) {
        Form& side = changed.rules[index].right;
        side.insert(side.erase(side.begin() + at, side.begin() + at + dropped), added.begin(), added.end());
      };
      return at + dropped <= std::ssize(right) && tries(change, hint);
    };
    for (std::ptrdiff_t at = 0; at <= std::ssize(right); ++at) {
      if (tries_side(at, 1, {})) return true;
      for (const GrammarSymbol symbol : symbols) {
        if (tries_side(at, 1, {symbol}) || tries_side(at, 0, {symbol})) return true;
      }
    }
  }
  for (const GrammarSymbol first : symbols) {
    if (any_added_rule({first})) return true;
    for (const GrammarSymbol second : symbols) {
      if (any_added_rule({first, second})) return true;
    }
  }
  return false;
}

}  // namespace af::grading
