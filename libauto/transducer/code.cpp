#include "libauto/transducer/code.hpp"

#include <algorithm>
#include <utility>

#include "libauto/core/error.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/finite/automaton.hpp"

namespace af {
namespace {

using MovePair = std::pair<std::uint32_t, std::uint32_t>;

MovePair move_pair(const CodeRow& row) { return {row.beta, row.theta}; }
std::string show_pair(MovePair pair) { return filled("({}, {})", pair.first, pair.second); }

/// Each function is defined on its rows only, and has its values in its range.
std::optional<CodeFault> find_domain_fault(const Code& code) {
  const std::uint32_t states = code.state_count();
  for (std::uint32_t i = 1; i <= code.rows.size(); ++i) {
    struct Entry {
      CodeColumn column;
      const char* name;
      std::uint32_t value;
      bool defined;
      std::uint32_t most;
    };
    const CodeRow& row = code.rows[i - 1];
    for (const Entry& entry : {Entry{CodeColumn::kBeta, "β", row.beta, i > 1, states},
                               Entry{CodeColumn::kTheta, "ϑ", row.theta, i > 1, code.inputs},
                               Entry{CodeColumn::kMu, "μ", row.mu, i <= std::max(states, 1U), states},
                               Entry{CodeColumn::kPhi, "φ", row.phi, i > states, states}}) {
      const std::string name = filled("{}({})", entry.name, i);
      if (entry.defined != (entry.value != 0)) {
        return CodeFault{i, entry.column,
                         entry.defined ? tr("{} is missing", name) : tr("{} must be left empty", name),
                         tr("β and ϑ begin in row 2; the first rows have μ, and the others φ")};
      }
      if (entry.value > entry.most) {
        return CodeFault{i, entry.column, tr("{} must be between 1 and {}", name, entry.most)};
      }
    }
  }
  return std::nullopt;
}

/// (i): the rows of the states are a tree, in breadth-first order.
std::optional<CodeFault> find_tree_fault(const Code& code) {
  const std::uint32_t states = code.state_count();
  for (std::uint32_t i = 2; i <= states; ++i) {
    const CodeRow& row = code.rows[i - 1];
    const CodeRow& above = code.rows[i - 2];
    if (i == 2 && row.beta != 1)
      return CodeFault{i, CodeColumn::kBeta, tr("condition (i) fails: β(2) must be 1")};
    if (row.beta < above.beta || row.beta >= i) {
      return CodeFault{
          i, CodeColumn::kBeta,
          tr("condition (i)(a) fails: β({0}) = {1} must be at least β({2}) = {3} and less than {0}", i,
             row.beta, i - 1, above.beta)};
    }
    if (move_pair(row) <= move_pair(above)) {
      return CodeFault{
          i, CodeColumn::kTheta,
          tr("condition (i) fails: β({0}) = β({1}), so by (c) ϑ({0}) = {2} must be greater than ϑ({1}) = {3}",
             i, i - 1, row.theta, above.theta)};
    }
  }
  return std::nullopt;
}

/// (ii): the outputs are numbered as they first appear.
std::optional<CodeFault> find_output_fault(const Code& code) {
  std::uint32_t highest = 0;
  const std::uint32_t states = code.state_count();
  for (std::uint32_t i = 1; i <= states; ++i) {
    const std::uint32_t mu = code.rows[i - 1].mu;
    if (mu > highest + 1) {
      return CodeFault{
          i, CodeColumn::kMu,
          tr("condition (ii) fails: μ({}) = {}, but no earlier row has the output {}", i, mu, mu - 1),
          tr("outputs are numbered 1, 2, … as they first appear")};
    }
    highest = std::max(highest, mu);
  }
  return std::nullopt;
}

/// (iii): the other rows take the moves left, in order. (iv): each enters a state that an earlier move does.
std::optional<CodeFault> find_move_fault(const Code& code) {
  const std::uint32_t states = code.state_count();
  const auto after = [&](MovePair pair) {
    return pair.second == code.inputs ? MovePair{pair.first + 1, 1} : MovePair{pair.first, pair.second + 1};
  };
  MovePair least{1, 1};
  std::uint32_t tree_row = 1;
  for (std::uint32_t i = states + 1; i <= code.rows.size(); ++i, least = after(least)) {
    for (; tree_row < states && move_pair(code.rows[tree_row]) == least; ++tree_row) least = after(least);
    const CodeRow& row = code.rows[i - 1];
    const CodeColumn column = row.beta == least.first ? CodeColumn::kTheta : CodeColumn::kBeta;
    if (least.first > states) {
      return CodeFault{i, column, tr("condition (iii) fails: every pair (β, ϑ) is in use before row {}", i)};
    }
    if (move_pair(row) != least) {
      return CodeFault{
          i, column,
          tr("condition (iii) fails: row {} has (β, ϑ) = {}, but the least pair not yet used is {}", i,
             show_pair(move_pair(row)), show_pair(least))};
    }
    const MovePair entering = move_pair(code.rows[row.phi - 1]);
    if (entering >= least) {
      return CodeFault{i, CodeColumn::kPhi,
                       tr("condition (iv) fails: φ({0}) = {1}, but the pair {2} of row {1} comes after the "
                          "pair {3} of row {0}",
                          i, row.phi, show_pair(entering), show_pair(least)),
                       tr("a state's own row must hold the first move that enters it")};
    }
  }
  return std::nullopt;
}

Names numbered_from_one(std::string_view prefix, std::uint32_t count) {
  Names names;
  for (std::uint32_t number = 1; number <= count; ++number) names.intern(filled("{}{}", prefix, number));
  return names;
}

}  // namespace

std::uint32_t Code::state_count() const {
  const auto end = std::find_if(rows.begin(), rows.end(), [](const CodeRow& row) { return row.mu == 0; });
  return static_cast<std::uint32_t>(end - rows.begin());
}

std::optional<CodeFault> find_fault(const Code& code) {
  for (const auto find : {find_domain_fault, find_tree_fault, find_output_fault, find_move_fault}) {
    if (auto fault = find(code)) return fault;
  }
  return std::nullopt;
}

Moore decode(const Code& code) {
  const std::uint32_t states = code.state_count();
  Moore moore{numbered_from_one("x", code.inputs), {}, numbered_from_one("a", states), 0, {}, {}};
  std::vector<Edge> edges;
  for (State index = 0; index < code.rows.size(); ++index) {
    const CodeRow& row = code.rows[index];
    if (index < states) moore.output.push_back(row.mu - 1);
    if (index > 0) edges.push_back({row.beta - 1, row.theta - 1, index < states ? index : row.phi - 1});
  }
  moore.outputs = numbered_from_one("y", *std::max_element(moore.output.begin(), moore.output.end()) + 1);
  moore.moves = MoveTable(states, edges);
  return moore;
}

Encoding encode(const Moore& moore) {
  Encoding encoding{{moore.alphabet.size(), {CodeRow{}}}, {moore.start}, {}};
  std::vector<std::uint32_t> state_number(moore.states.size(), 0);
  std::vector<std::uint32_t> output_number(moore.outputs.size(), 0);
  state_number[moore.start] = 1;
  std::vector<CodeRow> other_moves;
  std::optional<Edge> missing;
  for (std::uint32_t number = 1; number <= encoding.states.size(); ++number) {
    const State state = encoding.states[number - 1];
    const Symbol output = moore.output[state];
    if (output == kEpsilon) {
      throw Error(tr("this machine has no code, since its state '{}' has no output", moore.states[state]));
    }
    if (output_number[output] == 0) {
      encoding.outputs.push_back(output);
      output_number[output] = static_cast<std::uint32_t>(encoding.outputs.size());
    }
    encoding.code.rows[number - 1].mu = output_number[output];
    Symbol expected = 0;
    for (const Move& move : moore.moves.from(state)) {
      if (!missing && move.symbol != expected) missing = Edge{state, expected, kNone};
      ++expected;
      if (state_number[move.target] == 0) {
        encoding.states.push_back(move.target);
        state_number[move.target] = static_cast<std::uint32_t>(encoding.states.size());
        encoding.code.rows.push_back({number, move.symbol + 1});
      } else if (missing) {
        throw Error(tr("this machine has no code, since its state '{}' has no move on '{}'",
                       moore.states[missing->source], moore.alphabet[missing->symbol]));
      } else {
        other_moves.push_back({number, move.symbol + 1, 0, state_number[move.target]});
      }
    }
    if (!missing && expected != moore.alphabet.size()) missing = Edge{state, expected, kNone};
  }
  if (const auto left = std::find(state_number.begin(), state_number.end(), 0U); left != state_number.end()) {
    throw Error(tr("this machine has no code, since its state '{}' cannot be reached",
                   moore.states[static_cast<State>(left - state_number.begin())]),
                tr("'dfamin' removes unreachable states"));
  }
  encoding.code.rows.insert(encoding.code.rows.end(), other_moves.begin(), other_moves.end());
  return encoding;
}

}  // namespace af
