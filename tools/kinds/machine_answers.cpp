#include "tools/kinds/machine_answers.hpp"

#include <algorithm>

#include "formats/document/render.hpp"
#include "libauto/core/text.hpp"
#include "libauto/explain/machine_table.hpp"
#include "libauto/finite/isomorphism.hpp"
#include "libauto/finite/paths.hpp"

namespace af::cli {
namespace {

Error inapplicable(std::string_view option, const Loaded& loaded, std::string hint = {}) {
  return Error(tr("{} does not apply to {}", option, kind_description(kind_of(loaded.object))),
               std::move(hint));
}

}  // namespace

Budget modest_budget(Tool& tool) {
  constexpr std::uint64_t kModestSteps = 200'000'000;
  return tool.given("max-steps") ? tool.budget() : Budget(tool.budget().max_states(), kModestSteps);
}

Fact finding_fact(Property property, Message label, Budget budget,
                  const std::function<Finding(Budget&)>& find) {
  Fact fact{Requirement{property}.name(), label, {}};
  std::replace(fact.key.begin(), fact.key.end(), '-', '_');
  try {
    const Finding found = find(budget);
    fact.value = found.holds;
    fact.remark = found.reason;
  } catch (const Error& error) {
    if (!error.is_undecided()) throw;
    fact.remark = error.diagnostic.message + "; " + error.diagnostic.hint;
  }
  return fact;
}

Fact notation_fact(std::string key, Message label, Value value, std::string shown, std::string remark) {
  return {std::move(key), label, std::move(value), std::move(remark),
          Document::Table{{math(std::move(shown))}, {}}};
}

Fact transfer_fact(const Names& states, const Alphabet& alphabet, const MoveTable& moves,
                   const std::string& typed) {
  // A name may hold commas, so each one is tried as the separator.
  for (std::size_t comma = typed.find(','); comma != std::string::npos; comma = typed.find(',', comma + 1)) {
    const State from = states.find(trimmed(std::string_view(typed).substr(0, comma)));
    const State to = states.find(trimmed(std::string_view(typed).substr(comma + 1)));
    if (from == kNone || to == kNone) continue;
    const auto path = shortest_path(moves, from, to);
    if (!path) return {"transfer", msg("transfer sequence"), {}, tr("no word leads there")};
    const Word word = word_of(*path);
    return notation_fact("transfer", msg("transfer sequence"), spell(word, alphabet),
                         show_word(word, alphabet));
  }
  throw Error(tr("'{}' does not name two states", typed), tr("write --transfer FROM,TO"));
}

void refuse_finite_requests(const Loaded& loaded, const StatRequest& request, bool takes_classes) {
  if (request.closures) throw inapplicable("--closures", loaded);
  if (request.matrix) throw inapplicable("--matrix", loaded);
  if (request.classes && !takes_classes) throw inapplicable("--classes", loaded);
  if (request.transfer && states_of(loaded.object) == nullptr) throw inapplicable("--transfer", loaded);
}

void refuse_tree(const Loaded& loaded, const RunRequest& request) {
  if (request.tree) throw inapplicable("--tree", loaded, tr("--trace shows the run"));
}

void refuse_all_pairs(const Loaded& loaded, const ProductOptions& options) {
  if (options.all_pairs) throw inapplicable("--all-pairs", loaded);
}

void refuse_set_relations(const Loaded& loaded, Comparison relation) {
  if (relation != Comparison::kSubset && relation != Comparison::kDisjoint) return;
  throw inapplicable(relation == Comparison::kSubset ? "--relation subset" : "--relation disjoint", loaded,
                     tr("'equal' and 'isomorphic' do"));
}

CompareAnswer renaming_answer(Tool& tool, const Names& first, const Names& second,
                              const std::optional<std::vector<State>>& image, const std::string& why_not) {
  CompareAnswer answer{image.has_value()};
  answer.lines = {image ? "isomorphic" : "not isomorphic: " + why_not};
  Value::Map mapping;
  Document::Table table{{tr("first"), tr("second")}, {}};
  for (State state = 0; image && state < image->size(); ++state) {
    const std::string name = second[(*image)[state]];
    answer.lines.push_back(filled("{} → {}", first[state], name));
    mapping.emplace_back(first[state], name);
    if (state < Document::kMostRows) table.rows.push_back({math(first[state]), math(name)});
  }
  if (Document* steps = tool.steps()) {
    steps->heading(tr("Isomorphism"));
    steps->paragraph(image ? tr("This renaming turns the first into the second.")
                           : tr("They are not isomorphic: {}.", why_not));
    if (image) show_table(*steps, std::move(table), image->size());
  }
  answer.more = {{"mapping", image ? Value(std::move(mapping)) : Value()}};
  return answer;
}

CompareAnswer compare_graphs(Tool& tool, const Nfa& first, const Nfa& second) {
  const std::string why_not =
      first.states.size() != second.states.size()
          ? tr("they have {} and {} states", first.states.size(), second.states.size())
          : tr("no renaming of the states turns one into the other");
  return renaming_answer(tool, first.states, second.states, find_isomorphism(first, second, tool.budget()),
                         why_not);
}

CompareAnswer undecided_answer(const std::string& known, std::uint64_t length,
                               const std::optional<Diagnostic>& exhausted) {
  const std::string further = exhausted ? exhausted->message + "; " + exhausted->hint
                                        : tr("--max-length sets how far the search goes");
  return {std::nullopt, {}, {}, {"undecided: " + known, further}, {{"max_length", length}}};
}

void print_table(Tool& tool, Document::Table table) {
  Document document;
  document.table(std::move(table));
  write_document(document, "text", tool.out());
}

}  // namespace af::cli
