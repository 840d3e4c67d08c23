#include "libauto/parsing/renaming.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "libauto/grammar/transform.hpp"

namespace af {
namespace {

// The coarsest partition of both grammars' nonterminals in which those of a class have the same right sides,
// class for class. A derivation from one is then copied, step by step, from any other. A round looks only at
// the nonterminals whose rules mention one that has just changed class.
class RuleRefinement {
 public:
  RuleRefinement(const Grammar& first, const Grammar& second)
      : size_(first.nonterminals.size() + second.nonterminals.size()),
        rights_(size_),
        users_(size_),
        class_of_(size_) {
    const Alphabet alphabet = merged(first.alphabet, second.alphabet);
    add(first, 0, translation(first.alphabet, alphabet));
    add(second, first.nonterminals.size(), translation(second.alphabet, alphabet));
  }

  std::vector<std::uint32_t> run(Budget& budget) {
    std::vector<std::uint32_t> class_sizes = {size_};
    std::set<std::uint32_t> touched;
    for (std::uint32_t nonterminal = 0; nonterminal < size_; ++nonterminal) touched.insert(nonterminal);
    while (!touched.empty()) {
      std::map<std::uint32_t, std::map<Signature, std::vector<std::uint32_t>>> parts_by_class;
      for (const std::uint32_t one : touched)
        parts_by_class[class_of_[one]][signature(one, budget)].push_back(one);
      touched.clear();
      for (auto& [old_class, parts] : parts_by_class) {
        // The untouched members keep the number of the class; if there are none, the largest part does.
        std::size_t members = 0;
        for (const auto& part : parts) members += part.second.size();
        if (members == class_sizes[old_class]) {
          parts.erase(std::max_element(parts.begin(), parts.end(), [](const auto& a, const auto& b) {
            return a.second.size() < b.second.size();
          }));
        }
        for (const auto& part : parts) {
          for (const std::uint32_t member : part.second) {
            class_of_[member] = static_cast<std::uint32_t>(class_sizes.size());
            touched.insert(users_[member].begin(), users_[member].end());
          }
          class_sizes[old_class] -= part.second.size();
          class_sizes.push_back(part.second.size());
        }
      }
    }
    return class_of_;
  }

 private:
  using Signature = std::set<Form>;

  void add(const Grammar& grammar, std::uint32_t offset, const std::vector<Symbol>& terminals) {
    for (const Rule& rule : grammar.rules) {
      const std::uint32_t head = offset + head_of(rule);
      for (GrammarSymbol& symbol : rights_[head].emplace_back(rule.right)) {
        symbol.index = symbol.is_terminal ? terminals[symbol.index] : offset + symbol.index;
        if (!symbol.is_terminal) users_[symbol.index].push_back(head);
      }
    }
  }

  Signature signature(std::uint32_t nonterminal, Budget& budget) const {
    Signature rights;
    for (Form right : rights_[nonterminal]) {
      budget.spend(16 + right.size());
      if (right == Form{GrammarSymbol::nonterminal(nonterminal)}) continue;
      for (GrammarSymbol& symbol : right) {
        if (!symbol.is_terminal) symbol.index = class_of_[symbol.index];
      }
      rights.insert(std::move(right));
    }
    return rights;
  }

  std::uint32_t size_;
  std::vector<std::vector<Form>> rights_;
  std::vector<std::vector<std::uint32_t>> users_;
  std::vector<std::uint32_t> class_of_;
};

bool match_context_free(Renaming& pair, Budget& budget) {
  const std::vector<std::uint32_t> classes = RuleRefinement(pair.first, pair.second).run(budget);
  const auto middle = classes.begin() + pair.first.nonterminals.size();
  pair.first_classes.assign(classes.begin(), middle);
  pair.second_classes.assign(middle, classes.end());
  return pair.first_classes[pair.first.start] == pair.second_classes[pair.second.start];
}

using RuleSet = std::set<std::array<Form, 2>>;

RuleSet renamed_rules(const Grammar& grammar, const std::vector<std::uint32_t>& classes,
                      const Alphabet& alphabet) {
  const std::vector<Symbol> terminals = translation(grammar.alphabet, alphabet);
  RuleSet rules;
  for (const Rule& rule : grammar.rules) {
    std::array<Form, 2> sides = {rule.left, rule.right};
    for (Form& side : sides) {
      for (GrammarSymbol& symbol : side)
        symbol.index = (symbol.is_terminal ? terminals : classes)[symbol.index];
    }
    rules.insert(std::move(sides));
  }
  return rules;
}

std::vector<std::uint32_t> order_of_appearance(const Grammar& grammar) {
  std::vector<std::uint32_t> order(grammar.nonterminals.size(), kNone);
  std::uint32_t count = 0;
  order[grammar.start] = count++;
  for (const Rule& rule : grammar.rules) {
    for (const Form* side : {&rule.left, &rule.right}) {
      for (const GrammarSymbol symbol : *side) {
        if (!symbol.is_terminal && order[symbol.index] == kNone) order[symbol.index] = count++;
      }
    }
  }
  return order;
}

// Where left sides have a context, classes must be single nonterminals. Two pairings are tried: by the order
// in which they appear, and by name.
bool match_any_type(Renaming& pair) {
  const Alphabet alphabet = merged(pair.first.alphabet, pair.second.alphabet);
  const auto matches = [&](std::vector<std::uint32_t> first, std::vector<std::uint32_t> second) {
    pair.first_classes = std::move(first);
    pair.second_classes = std::move(second);
    return pair.first_classes[pair.first.start] == pair.second_classes[pair.second.start] &&
           renamed_rules(pair.first, pair.first_classes, alphabet) ==
               renamed_rules(pair.second, pair.second_classes, alphabet);
  };
  const Names names = merged(pair.first.nonterminals, pair.second.nonterminals);
  return matches(order_of_appearance(pair.first), order_of_appearance(pair.second)) ||
         matches(translation(pair.first.nonterminals, names), translation(pair.second.nonterminals, names));
}

}  // namespace

std::optional<Renaming> find_renaming(const Grammar& first, const Grammar& second, Budget& budget) {
  Renaming pair{first, second};
  if (!is_context_free(first) || !is_context_free(second)) {
    return match_any_type(pair) ? std::optional(pair) : std::nullopt;
  }
  const auto matches_after = [&](Grammar (*clean)(Grammar, Budget&, Stages*)) {
    pair.first = reduce(clean(std::move(pair.first), budget, nullptr), budget);
    pair.second = reduce(clean(std::move(pair.second), budget, nullptr), budget);
    return match_context_free(pair, budget);
  };
  if (matches_after(reduce) || matches_after(remove_epsilon_rules) || matches_after(remove_unit_rules))
    return pair;
  pair = {first, second};
  return matches_after(remove_unit_rules) ? std::optional(pair) : std::nullopt;
}

}  // namespace af
