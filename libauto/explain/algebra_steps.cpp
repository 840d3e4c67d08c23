#include "libauto/explain/algebra_steps.hpp"

#include <algorithm>
#include <iterator>

#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/machine_table.hpp"

namespace af {
namespace {

bool has_pair(const Relation& relation, std::uint32_t a, std::uint32_t b) {
  return std::binary_search(relation.pairs.begin(), relation.pairs.end(), std::pair(a, b));
}

Text pair_text(const std::string& a, const std::string& b) { return math(filled("({}, {})", a, b)); }

}  // namespace

Diagram hasse_diagram(const Relation& covers) {
  Diagram diagram{.style = Diagram::Style::kHasse};
  std::vector<std::uint32_t> node_of(covers.elements.size(), kNone);
  for (const std::uint32_t element : domain_of(covers)) {
    node_of[element] = static_cast<std::uint32_t>(diagram.nodes.size());
    diagram.nodes.push_back({covers.elements[element]});
  }
  for (const auto& [low, high] : covers.pairs) diagram.arrows.push_back({node_of[low], node_of[high]});
  return diagram;
}

Relation explain_closure(Document& document, Relation relation, Closure properties, Budget& budget) {
  document.heading(tr("The closure of a relation"));
  const auto close = [&](Closure property, Message rule) {
    Relation closed = closure(relation, property, budget);
    decltype(closed.pairs) added;
    std::set_difference(closed.pairs.begin(), closed.pairs.end(), relation.pairs.begin(),
                        relation.pairs.end(), std::back_inserter(added));
    const auto pair = [&](std::size_t at) {
      return filled("({}, {})", closed.elements[added[at].first], closed.elements[added[at].second]);
    };
    document.paragraph(tr(rule));
    document.formulas({math(added.empty() ? "∅" : "{" + finite_text::listed(added.size(), pair) + "}")});
    relation = std::move(closed);
  };
  if (properties.symmetric)
    close({.symmetric = true}, msg("For symmetry, each pair needs its reverse. That adds:"));
  if (properties.transitive) {
    close({.transitive = true},
          msg("For transitivity, each chain of pairs needs the pair of its two ends. That adds:"));
  }
  if (properties.reflexive)
    close({.reflexive = true}, msg("For reflexivity, each element needs the pair with itself. That adds:"));
  return relation;
}

Relation explain_composition(Document& document, const Relation& first, const Relation& second,
                             Budget& budget) {
  Relation result = compose(first, second, budget);
  document.heading(tr("The composition of two relations"));
  document.paragraph(say(msg("It has {} whenever the first has some {} and the second has {}."),
                         {math("(x, z)"), math("(x, y)"), math("(y, z)")}));
  const MoveTable graph = graph_of(first);
  const std::vector<std::uint32_t> in_second = translation(first.elements, second.elements);
  Document::Table table{{math("(x, z)"), math("(x, y)"), math("(y, z)")}, {}};
  for (std::size_t at = 0; at < std::min(result.pairs.size(), Document::kMostRows); ++at) {
    const std::string x = result.elements[result.pairs[at].first];
    const std::string z = result.elements[result.pairs[at].second];
    const auto row = graph.from(first.elements.find(x));
    const auto link = std::find_if(row.begin(), row.end(), [&](const Move& move) {
      return has_pair(second, in_second[move.target], second.elements.find(z));
    });
    const std::string y = first.elements[link->target];
    table.rows.push_back({pair_text(x, z), pair_text(x, y), pair_text(y, z)});
  }
  show_table(document, std::move(table), result.pairs.size());
  return result;
}

Relation explain_covers(Document& document, const Relation& order, Budget& budget) {
  Relation lines = covers(order, budget);
  document.heading(tr("The Hasse diagram"));
  document.paragraph(
      tr("The pair of an element with itself is left out, and so is a pair with a third element "
         "between its two. Each other pair is a line, with its second element above the first."));
  const MoveTable graph = graph_of(lines);
  Document::Table table{{tr("pair"), tr("element between")}, {}};
  for (const auto& pair : order.pairs) {
    if (table.rows.size() == Document::kMostRows) break;
    if (pair.first == pair.second) continue;
    const auto above = graph.from(pair.first);
    const auto between = std::find_if(above.begin(), above.end(), [&](const Move& move) {
      return move.target != pair.second && has_pair(order, move.target, pair.second);
    });
    table.rows.push_back(
        {pair_text(order.elements[pair.first], order.elements[pair.second]),
         between == above.end() ? Text(tr("none: a line")) : math(order.elements[between->target])});
  }
  show_table(document, std::move(table), order.pairs.size() - domain_of(order).size());
  document.figure(hasse_diagram(lines));
  return lines;
}

void explain_monoid(Document& document, const Nfa& nfa, const TransitionMonoid& monoid) {
  document.heading(tr("The transition monoid"));
  if (is_deterministic(nfa)) {
    show_machine(document, as_dfa(nfa));
  } else {
    show_machine(document, nfa);
  }
  document.paragraph(
      say(msg("Words that take every state to the same place are one element. They are found by length, and "
              "only a word that does something new is extended. {} is what {} followed by {} does."),
          {math("x * y"), math("x"), math("y")}));
  const State columns = std::min<std::size_t>(nfa.states.size(), Document::kMostRows);
  Document::Table table{{tr("element"), tr("word")}, {}};
  for (State state = 0; state < columns; ++state) table.heading.push_back(math(nfa.states[state]));
  for (std::uint32_t element = 0; element < monoid.operation.size && element < Document::kMostRows;
       ++element) {
    std::vector<std::vector<State>> targets(nfa.states.size());
    const Lists::List action = monoid.actions[element];
    for (std::size_t at = 0; at < action.size(); at += 2) targets[action[at]].push_back(action[at + 1]);
    table.rows.push_back(
        {math(monoid.operation.elements[element]), math(show_word(monoid.word(element), nfa.alphabet))});
    for (State state = 0; state < columns; ++state) {
      const std::vector<State>& set = targets[state];
      table.rows.back().push_back(
          math(set.size() == 1 ? nfa.states[set[0]] : finite_text::set_of(set, nfa.states)));
    }
  }
  show_table(document, std::move(table), monoid.operation.size);
}

}  // namespace af
