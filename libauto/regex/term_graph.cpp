#include "libauto/regex/term_graph.hpp"

#include <algorithm>

namespace af::regex {

TermGraph::TermGraph(Algebra& algebra, Budget& budget, State states)
    : algebra_(algebra), budget_(budget), rows_(states + 2) {}

Term TermGraph::label(State source, State target) const {
  if (source == target) return rows_[source].loop;
  const auto found = rows_[source].out.find(target);
  return found == rows_[source].out.end() ? Algebra::kZero : found->second;
}

std::vector<ToRegexSteps::Arc> TermGraph::arcs() const {
  std::vector<ToRegexSteps::Arc> arcs;
  for (State source = 0; source < rows_.size(); ++source) {
    std::map<State, Term> row = rows_[source].out;
    if (rows_[source].loop != Algebra::kZero) row[source] = rows_[source].loop;
    for (const auto& arc : row) arcs.push_back({source, arc.first, arc.second});
  }
  return arcs;
}

std::vector<State> TermGraph::neighbours(State state) const {
  std::vector<State> states(rows_[state].in.begin(), rows_[state].in.end());
  for (const auto& arc : rows_[state].out) {
    if (!rows_[state].in.contains(arc.first)) states.push_back(arc.first);
  }
  return states;
}

std::uint64_t TermGraph::weight(State state) const {
  const Row& row = rows_[state];
  if (row.in.empty() || row.out.empty()) return 0;
  const std::uint64_t added = row.letters_in * (row.out.size() - 1) + row.letters_out * (row.in.size() - 1) +
                              algebra_.letters(row.loop) * (row.in.size() * row.out.size() - 1);
  // Among equals, short labels go first, so a long chain is joined in a balanced way.
  constexpr std::uint64_t kTieBreak = 1 << 16;
  return added * kTieBreak + std::min(row.letters_in + row.letters_out, kTieBreak - 1);
}

void TermGraph::set(State source, State target, Term label) {
  const std::uint64_t change = algebra_.letters(label) - algebra_.letters(this->label(source, target));
  letters_ += change;  // unsigned arithmetic wraps, so a loss comes out right
  budget_.hold(letters_);
  budget_.spend(32);
  if (source == target) {
    rows_[source].loop = label;
    return;
  }
  rows_[source].letters_out += change;
  rows_[target].letters_in += change;
  if (label == Algebra::kZero) {
    rows_[source].out.erase(target);
    rows_[target].in.erase(source);
  } else {
    rows_[source].out[target] = label;
    rows_[target].in.insert(source);
  }
}

void TermGraph::add(State source, State target, Term label) {
  set(source, target, algebra_.sum(this->label(source, target), label));
}

void TermGraph::isolate(State state) {
  for (const State other : neighbours(state)) {
    set(state, other, Algebra::kZero);
    set(other, state, Algebra::kZero);
  }
  set(state, state, Algebra::kZero);
}

std::vector<State> TermGraph::trim() {
  std::vector<Edge> edges;
  for (const ToRegexSteps::Arc& arc : arcs()) edges.push_back({arc.source, 0, arc.target});
  const MoveTable moves(rows_.size(), edges);
  const std::vector<bool> reached = reachable(moves, {start()});
  const std::vector<bool> reaching = reachable(moves.reversed(), {end()});
  std::vector<State> useless;
  for (State state = 0; state < start(); ++state) {
    if (reached[state] && reaching[state]) continue;
    useless.push_back(state);
    isolate(state);
  }
  return useless;
}

void TermGraph::remove(State state, ToRegexSteps::Removal* removal) {
  const Row row = rows_[state];
  std::vector<ToRegexSteps::Arc> entering;
  entering.reserve(row.in.size());
  for (const State source : row.in) entering.push_back({source, state, label(source, state)});
  isolate(state);

  const Term repeated = algebra_.star(row.loop);
  if (removal != nullptr) *removal = {state, row.loop == Algebra::kZero ? kNone : row.loop, {}, {}, {}};
  std::vector<ToRegexSteps::Arc> solved;
  solved.reserve(row.out.size());
  for (const auto& arc : row.out)
    solved.push_back({state, arc.first, algebra_.product(repeated, arc.second)});
  for (const ToRegexSteps::Arc& in : entering) {
    for (const ToRegexSteps::Arc& out : solved) {
      const Term before = label(in.source, out.target);
      add(in.source, out.target, algebra_.product(in.label, out.label));
      if (removal == nullptr) continue;
      removal->bypasses.push_back({{in.source, out.target, label(in.source, out.target)},
                                   before == Algebra::kZero ? kNone : before,
                                   in.label,
                                   row.out.at(out.target)});
    }
  }
  if (removal == nullptr) return;
  removal->solved = std::move(solved);
  removal->left = arcs();
}

}  // namespace af::regex
