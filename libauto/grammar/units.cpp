// Each nonterminal takes the other rules of those that its unit rules lead to. That is quadratic on a long
// chain or cycle, so a large grammar first has each cycle merged into one nonterminal, and then keeps only
// the nonterminals that the remaining rules mention.

#include <utility>

#include "libauto/grammar/dependencies.hpp"
#include "libauto/grammar/form_index.hpp"
#include "libauto/grammar/rewriter.hpp"

namespace af::rewriting {
namespace {

constexpr std::uint32_t kMostTextbookNonterminals = 100;

void merge_unit_cycles(Rewriter& rewriter) {
  const Dependencies units = unit_dependencies(rewriter.grammar());
  if (units.cycle_arcs.empty()) return;
  std::vector<std::uint32_t> leader(rewriter.count());
  for (std::uint32_t member = rewriter.count(); member-- > 0;) leader[units.component[member]] = member;
  leader[units.component[rewriter.grammar().start]] = rewriter.grammar().start;

  rewriter.begin(Stage::Kind::kMergeUnitCycles);
  for (std::uint32_t head = 0; head < rewriter.count(); ++head) {
    const std::uint32_t new_head = leader[units.component[head]];
    for (Form& right : std::exchange(rewriter.sides(head), {})) {
      for (GrammarSymbol& symbol : right) {
        if (!symbol.is_terminal) symbol.index = leader[units.component[symbol.index]];
      }
      if (!is_one_nonterminal(right) || right[0].index != new_head) {
        rewriter.sides(new_head).push_back(std::move(right));
      }
    }
  }
  rewriter.end();
}

std::vector<bool> mentioned_outside_units(const Grammar& grammar) {
  std::vector<bool> mentioned(grammar.nonterminals.size());
  mentioned[grammar.start] = true;
  for (const Rule& rule : grammar.rules) {
    for (const GrammarSymbol symbol : rule.right) {
      if (!symbol.is_terminal && rule.right.size() > 1) mentioned[symbol.index] = true;
    }
  }
  return mentioned;
}

/// Gathers for a nonterminal the numbers of the right sides that it ends up with.
class UnitClosure {
 public:
  explicit UnitClosure(Rewriter& rewriter)
      : budget_(rewriter.budget()),
        targets_(rewriter.count()),
        gathered_(rewriter.count()),
        visited_by_(rewriter.count(), kNone) {
    FormIndex numbers;
    for (std::uint32_t head = 0; head < rewriter.count(); ++head) {
      for (Form& right : rewriter.sides(head)) {
        if (is_one_nonterminal(right)) {
          targets_[head].push_back(right[0].index);
          continue;
        }
        const ListIndex::Entry entry = numbers.intern(right);
        gathered_[head].push_back(entry.index);
        if (entry.is_new) forms_.push_back(std::move(right));
      }
      rewriter.sides(head).clear();
    }
    taken_by_.assign(forms_.size(), kNone);
  }

  /// A nonterminal that is done loses its unit rules, so later searches stop there.
  const std::vector<std::uint32_t>& gather(std::uint32_t head) {
    std::vector<std::uint32_t> numbers;
    queue_.assign(1, head);
    visited_by_[head] = head;
    for (std::size_t at = 0; at < queue_.size(); ++at) {
      const std::uint32_t source = queue_[at];
      budget_.spend(gathered_[source].size() + targets_[source].size());
      for (const std::uint32_t number : gathered_[source]) {
        if (std::exchange(taken_by_[number], head) != head) numbers.push_back(number);
      }
      for (const std::uint32_t target : targets_[source]) {
        if (std::exchange(visited_by_[target], head) != head) queue_.push_back(target);
      }
    }
    targets_[head].clear();
    return gathered_[head] = std::move(numbers);
  }

  const Form& form(std::uint32_t number) const { return forms_[number]; }

 private:
  Budget& budget_;
  Sides forms_;
  std::vector<std::vector<std::uint32_t>> targets_;
  std::vector<std::vector<std::uint32_t>> gathered_;
  std::vector<std::uint32_t> visited_by_;
  std::vector<std::uint32_t> taken_by_;
  std::vector<std::uint32_t> queue_;
};

}  // namespace

void remove_units(Rewriter& rewriter) {
  const Grammar& grammar = rewriter.grammar();
  if (find_rule(grammar, [](const Rule& rule) { return is_one_nonterminal(rule.right); }) == nullptr) {
    return rewriter.skip(Stage::Kind::kUnits);
  }
  std::vector<bool> needed(rewriter.count(), true);
  if (rewriter.count() > kMostTextbookNonterminals) {
    merge_unit_cycles(rewriter);
    needed = mentioned_outside_units(grammar);
  }
  const std::vector<std::uint32_t> order = unit_dependencies(grammar).targets_first();
  const Lists had = rules_by_head(grammar);

  rewriter.begin(Stage::Kind::kUnits);
  UnitClosure closure(rewriter);
  bool emptied = false;
  for (const std::uint32_t head : order) {
    if (!needed[head]) continue;
    for (const std::uint32_t number : closure.gather(head)) {
      rewriter.sides(head).push_back(rewriter.make(closure.form(number)));
    }
    emptied = emptied || (rewriter.sides(head).empty() && !had[head].empty());
  }
  rewriter.end();
  if (emptied) keep_generating(rewriter);
}

}  // namespace af::rewriting
