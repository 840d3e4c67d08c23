#include "libauto/grammar/rewriter.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "libauto/grammar/form_index.hpp"
#include "libauto/grammar/naming.hpp"

namespace af::rewriting {

Rewriter::Rewriter(Grammar grammar, Budget& budget, Stages* steps)
    : grammar_(std::move(grammar)), budget_(&budget), steps_(steps), family_(count()), primes_(count()) {
  require_context_free(grammar_);
  std::iota(family_.begin(), family_.end(), 0);
}

Grammar Rewriter::finish() && { return with_nonterminals_in_order(std::move(grammar_)); }

void Rewriter::erase_rules(Stage::Kind kind, Rounds rounds, const std::function<bool(const Rule&)>& goes) {
  if (wants_steps()) steps_->push_back({kind, grammar_, {}, std::move(rounds)});
  budget_->spend(grammar_.rules.size());
  std::erase_if(grammar_.rules, goes);
  if (wants_steps()) steps_->back().after = grammar_;
}

void Rewriter::skip(Stage::Kind kind) {
  if (wants_steps()) steps_->push_back({kind, grammar_, grammar_});
}

void Rewriter::begin(Stage::Kind kind, Rounds rounds) {
  if (wants_steps()) steps_->push_back({kind, grammar_, {}, std::move(rounds)});
  budget_->spend(grammar_.rules.size());
  made_ = 0;
  sides_.resize(count());
  for (Rule& rule : grammar_.rules) sides_[head_of(rule)].push_back(std::move(rule.right));
}

void Rewriter::end() {
  std::vector<Rule>& rules = grammar_.rules;
  std::size_t size = 0;
  for (Sides& sides : sides_) {
    remove_repeats(sides);
    size += sides.size();
  }
  rules.resize(size);  // The old rules lend their left sides.

  auto next = rules.begin();
  const auto put_back = [&](std::uint32_t head) {
    for (Form& right : sides_[head]) {
      next->left.assign(1, GrammarSymbol::nonterminal(head));
      next->right = std::move(right);
      next++->origin.reset();
    }
    sides_[head].clear();
  };
  const Lists families = Lists::grouped(family_, count());
  put_back(grammar_.start);
  for (const std::uint32_t head : families[grammar_.start]) put_back(head);
  for (std::uint32_t family = 0; family < count(); ++family) {
    for (const std::uint32_t head : families[family]) put_back(head);
  }
  if (wants_steps()) steps_->back().after = grammar_;
}

Form Rewriter::make(std::span<const GrammarSymbol> first, std::span<const GrammarSymbol> second) {
  const std::size_t size = first.size() + second.size();
  made_ += size + 1;
  if (made_ > limit_) throw PastLimit();
  budget_->hold(made_);
  budget_->spend(size + 1);
  Form form;
  form.reserve(size);
  form.insert(form.end(), first.begin(), first.end());
  form.insert(form.end(), second.begin(), second.end());
  return form;
}

bool Rewriter::wants_rewrite() {
  if (!wants_steps()) return false;
  if (steps_->back().rewrites.size() < Stage::kMostRewrites) return true;
  ++steps_->back().rewrites_left_out;
  return false;
}

bool Rewriter::is_free(const std::string& name) const {
  return !grammar_.nonterminals.contains(name) && !grammar_.alphabet.contains(name);
}

GrammarSymbol Rewriter::add(const std::string& name, std::uint32_t family) {
  const std::uint32_t index = add_nonterminal(grammar_, name);
  family_.push_back(family == kNone ? index : family);
  primes_.push_back(0);
  sides_.emplace_back();
  return GrammarSymbol::nonterminal(index);
}

GrammarSymbol Rewriter::add_numbered() {
  std::string name;
  do {
    name = 'Z' + std::to_string(++numbered_);
  } while (!is_free(name));
  return add(name, kNone);
}

GrammarSymbol Rewriter::add_primed(std::uint32_t origin) {
  const std::uint32_t family = family_[origin];
  std::string name;
  do {
    name = primed(grammar_.nonterminals[family], ++primes_[family]);
  } while (!is_free(name));
  return add(name, family);
}

GrammarSymbol Rewriter::add_pair(std::uint32_t origin, std::uint32_t other) {
  return add(grammar_.nonterminals[origin] + '_' + grammar_.nonterminals[other], family_[origin]);
}

GrammarSymbol Rewriter::add_for_terminal(Symbol terminal) {
  return add(name_for_terminal(grammar_.alphabet[terminal]), kNone);
}

GrammarSymbol Rewriter::add_start() {
  const GrammarSymbol start = add(grammar_.nonterminals[grammar_.start] + '0', kNone);
  grammar_.start = start.index;
  return start;
}

bool Rewriter::attempt(const std::function<Method>& method, std::uint64_t limit) {
  const std::size_t stages = wants_steps() ? steps_->size() : 0;
  Rewriter trial = *this;
  trial.limit_ = limit;
  try {
    method(trial);
  } catch (const PastLimit&) {
    if (wants_steps()) steps_->resize(stages);
    return false;
  }
  trial.limit_ = limit_;
  *this = std::move(trial);
  return true;
}

void Rewriter::apply_either(const std::function<Method>& textbook, const std::function<Method>& polynomial) {
  constexpr std::uint64_t kTextbookSize = 5000;
  constexpr std::uint64_t kGrowth = 4;
  for (std::uint64_t limit = kTextbookSize + kGrowth * size_of(grammar_);; limit *= kGrowth) {
    if (attempt(textbook, std::min(limit, budget_->max_states()))) return;
    // Past the budget, this one throws.
    if (attempt(polynomial, limit)) return;
  }
}

void remove_repeats(Sides& sides) {
  constexpr std::size_t kFew = 12;
  std::size_t kept = 0;
  const auto keep = [&](std::size_t index) {
    if (index != kept) sides[kept] = std::move(sides[index]);
    ++kept;
  };
  if (sides.size() <= kFew) {
    for (std::size_t index = 0; index < sides.size(); ++index) {
      if (std::count(sides.begin(), sides.begin() + kept, sides[index]) == 0) keep(index);
    }
  } else {
    FormIndex seen;
    for (std::size_t index = 0; index < sides.size(); ++index) {
      if (seen.intern(sides[index]).is_new) keep(index);
    }
  }
  sides.resize(kept);
}

}  // namespace af::rewriting
