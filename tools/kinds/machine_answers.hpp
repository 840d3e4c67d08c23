#pragma once

#include <functional>
#include <string>
#include <utility>

#include "libauto/core/property.hpp"
#include "tools/kinds/commands.hpp"

// Parts of answers that several families of machines share.
namespace af::cli {

/// The object, or an error about its file if it is of another kind.
template <class Expected>
Expected take_as(Loaded& loaded, Message needed) {
  auto* object = std::get_if<Expected>(&loaded.object);
  if (object == nullptr) throw wrong_kind(loaded, needed);
  return std::move(*object);
}

/// For a fact that nobody asked for by name: less than the tool's budget, unless an option set that.
Budget modest_budget(Tool& tool);

/// A property as a fact. It is null if `budget` runs out.
Fact finding_fact(Property property, Message label, Budget budget,
                  const std::function<Finding(Budget&)>& find);
template <class Machine>
Fact finding_fact(const Machine& machine, Property property, Message label, const Budget& budget) {
  return finding_fact(property, label, budget, [&](Budget& own) { return check(machine, property, own); });
}

/// A fact whose value is one line of notation in the text.
Fact notation_fact(std::string key, Message label, Value value, std::string shown, std::string remark = {});

/// `--transfer FROM,TO`.
Fact transfer_fact(const Names& states, const Alphabet& alphabet, const MoveTable& moves,
                   const std::string& typed);

/// Throws on the options of afstat that only other kinds take.
void refuse_finite_requests(const Loaded& loaded, const StatRequest& request, bool takes_classes = false);
/// Throws on `--tree`.
void refuse_tree(const Loaded& loaded, const RunRequest& request);
/// Throws on `--all-pairs`.
void refuse_all_pairs(const Loaded& loaded, const ProductOptions& options);
/// Throws on `subset` and `disjoint`.
void refuse_set_relations(const Loaded& loaded, Comparison relation);

/// `isomorphic` and the renaming, or `not isomorphic` and `why_not`.
CompareAnswer renaming_answer(Tool& tool, const Names& first, const Names& second,
                              const std::optional<std::vector<State>>& image, const std::string& why_not);
/// The same for machines that are given as automata with everything else in their labels.
CompareAnswer compare_graphs(Tool& tool, const Nfa& first, const Nfa& second);

/// `undecided`, what is known, and the option that lets the search go on.
CompareAnswer undecided_answer(const std::string& known, std::uint64_t length,
                               const std::optional<Diagnostic>& exhausted);

void print_table(Tool& tool, Document::Table table);

}  // namespace af::cli
