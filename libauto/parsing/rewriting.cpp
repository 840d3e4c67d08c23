#include "libauto/parsing/rewriting.hpp"

#include <algorithm>

namespace af {

// The forms met so far, in order, each with the step that led to it.
class Rewriting::Search {
 public:
  Search(const Rewriting& grammar, Budget& budget) : grammar_(grammar), budget_(budget) {
    forms_.intern(Symbols{grammar.start_});
    reached_by_.push_back({kNone, {}});
  }

  // Goes on from the forms that `keep` allows, until `is_goal` holds for a new one; returns it, or kNone.
  template <class Keep, class Goal>
  std::uint32_t run(Keep keep, Goal is_goal) {
    Symbols form;
    Symbols next;
    for (std::uint32_t index = 0; index < forms_.size(); ++index) {
      form.assign(forms_[index].begin(), forms_[index].end());
      for (std::uint32_t position = 0; position < form.size(); ++position) {
        for (const std::uint32_t rule : grammar_.rules_by_first_[form[position]]) {
          if (!rewrite(form, {rule, position}, next) || !keep(next) || !forms_.intern(next).is_new) continue;
          reached_by_.push_back({index, {rule, position}});
          budget_.hold(forms_.size() + forms_.lists().item_count() / 4);
          if (is_goal(next)) return forms_.size() - 1;
        }
      }
    }
    return kNone;
  }

  Derivation derivation_to(std::uint32_t form) const {
    Derivation derivation;
    for (; form != 0; form = reached_by_[form].parent) derivation.steps.push_back(reached_by_[form].step);
    std::reverse(derivation.steps.begin(), derivation.steps.end());
    return derivation;
  }

 private:
  struct Arrival {
    std::uint32_t parent;
    Derivation::Step step;
  };

  bool rewrite(const Symbols& form, Derivation::Step step, Symbols& result) {
    const Replacement& rule = grammar_.rules_[step.rule];
    const auto place = form.begin() + step.position;
    budget_.spend();
    const auto [in_rule, after] = std::mismatch(rule.left.begin(), rule.left.end(), place, form.end());
    if (in_rule != rule.left.end()) return false;
    result.assign(form.begin(), place);
    result.insert(result.end(), rule.right.begin(), rule.right.end());
    result.insert(result.end(), after, form.end());
    budget_.spend(result.size() + 8);
    return true;
  }

  const Rewriting& grammar_;
  Budget& budget_;
  ListIndex forms_;
  std::vector<Arrival> reached_by_;
};

Rewriting::Rewriting(const Grammar& grammar)
    : terminals_(grammar.alphabet.size()),
      start_(terminals_ + grammar.start),
      heavy_(terminals_ + grammar.nonterminals.size(), true) {
  const auto numbered = [&](const Form& form) {
    Symbols symbols;
    for (const GrammarSymbol symbol : form)
      symbols.push_back(symbol.index + (symbol.is_terminal ? 0 : terminals_));
    return symbols;
  };
  std::vector<std::uint32_t> first_symbols;
  for (const Rule& rule : grammar.rules) {
    rules_.push_back({numbered(rule.left), numbered(rule.right)});
    first_symbols.push_back(rule.left.empty() ? kNone : rules_.back().left.front());
    terminals_stay_ = terminals_stay_ && keeps_terminals(rules_.back());
  }
  rules_by_first_ = Lists::grouped(first_symbols, static_cast<std::uint32_t>(heavy_.size()));
  find_weights();
  for (const Replacement& rule : rules_) {
    if (rule.right.size() > rule.left.size() && weight_of(rule.right) == weight_of(rule.left))
      always_ends_ = false;
  }
}

// While a rule loses weight, a symbol that it uses up is made light, a nonterminal if possible.
void Rewriting::find_weights() {
  for (bool changed = true; changed;) {
    changed = false;
    for (const Replacement& rule : rules_) {
      if (weight_of(rule.left) <= weight_of(rule.right)) continue;
      std::uint32_t chosen = 0;
      for (const std::uint32_t symbol : rule.left) {
        if (heavy_[symbol] && std::count(rule.left.begin(), rule.left.end(), symbol) >
                                  std::count(rule.right.begin(), rule.right.end(), symbol)) {
          chosen = std::max(chosen, symbol);
        }
      }
      heavy_[chosen] = false;
      changed = true;
    }
  }
}

// Whether the rule is α γ β → α δ β for some γ of one nonterminal or more, and no terminal.
bool Rewriting::keeps_terminals(const Replacement& rule) const {
  const Symbols& left = rule.left;
  const Symbols& right = rule.right;
  const std::size_t most_before =
      std::mismatch(left.begin(), left.end(), right.begin(), right.end()).first - left.begin();
  const std::size_t most_after =
      std::mismatch(left.rbegin(), left.rend(), right.rbegin(), right.rend()).first - left.rbegin();
  for (std::size_t begin = 0; begin < left.size() && begin <= most_before;) {
    std::size_t end = begin;
    while (end < left.size() && left[end] >= terminals_) ++end;
    const std::size_t after = left.size() - end;
    if (end > begin && after <= most_after && begin + after <= right.size()) return true;
    begin = end + 1;
  }
  return false;
}

// Where terminals stay, those at both ends of a form are the word's, and all are in the word in their order.
bool Rewriting::may_become(const Symbols& form, const Word& word) const {
  const auto fits = [&](auto in_form, auto form_end, auto in_word, auto word_end) {
    const auto differs = std::mismatch(in_form, form_end, in_word, word_end).first;
    return differs == form_end || *differs >= terminals_;
  };
  if (!fits(form.begin(), form.end(), word.begin(), word.end())) return false;
  if (!fits(form.rbegin(), form.rend(), word.rbegin(), word.rend())) return false;
  auto place = word.begin();
  for (const std::uint32_t symbol : form) {
    if (symbol >= terminals_) continue;
    place = std::find(place, word.end(), symbol);
    if (place == word.end()) return false;
    ++place;
  }
  return true;
}

std::size_t Rewriting::weight_of(const Symbols& form) const {
  return std::count_if(form.begin(), form.end(), [&](std::uint32_t symbol) { return heavy_[symbol]; });
}

std::optional<Derivation> Rewriting::derive(const Word& word, Budget& budget) const {
  if (std::any_of(word.begin(), word.end(), [&](Symbol symbol) { return symbol >= terminals_; }))
    return std::nullopt;
  const std::size_t limit = weight_of(word);
  Search search(*this, budget);
  const std::uint32_t found = search.run(
      [&](const Symbols& form) {
        if (weight_of(form) > limit) return false;
        budget.spend(word.size());
        return !terminals_stay_ || may_become(form, word);
      },
      [&](const Symbols& form) { return form == word; });
  if (found == kNone) return std::nullopt;
  return search.derivation_to(found);
}

bool Rewriting::words_of_length(std::size_t length, std::vector<Word>& words, Budget& budget) const {
  bool longer = false;
  Search(*this, budget)
      .run(
          [&](const Symbols& form) {
            const bool light = weight_of(form) <= length;
            longer = longer || !light;
            return light;
          },
          [&](const Symbols& form) {
            if (std::all_of(form.begin(), form.end(),
                            [&](std::uint32_t symbol) { return symbol < terminals_; })) {
              if (form.size() == length) words.push_back(form);
              longer = longer || form.size() > length;
            }
            return false;
          });
  return longer;
}

}  // namespace af
