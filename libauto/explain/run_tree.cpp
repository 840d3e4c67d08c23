#include "libauto/explain/run_tree.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "libauto/core/lists.hpp"
#include "libauto/core/messages.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

struct RunNode {
  State state;
  std::uint32_t read;
  std::uint32_t parent = kNone;
  Symbol symbol = kEpsilon;
  bool repeated = false;
  bool has_children = false;
};

bool repeats_an_ancestor(const std::vector<RunNode>& nodes, const RunNode& node) {
  for (std::uint32_t up = node.parent; up != kNone && nodes[up].read == node.read; up = nodes[up].parent) {
    if (nodes[up].state == node.state) return true;
  }
  return false;
}

/// The nodes in breadth-first order; nothing if the `whole` tree is asked for, and too large.
std::optional<std::vector<RunNode>> unfold_runs(const Nfa& nfa, const Word& word, bool whole,
                                                Budget& budget) {
  constexpr std::size_t kMostNodes = 300;
  std::vector<RunNode> nodes;
  nodes.reserve(nfa.starts.size());
  for (const State start : nfa.starts) nodes.push_back({start, 0});
  ListIndex seen;
  for (std::uint32_t at = 0; at < nodes.size(); ++at) {
    if (whole && nodes.size() > kMostNodes) return std::nullopt;
    budget.hold(nodes.size());
    const RunNode node = nodes[at];
    // As text, a node is indented by its depth.
    budget.spend(std::uint64_t{node.read} + 256);
    nodes[at].repeated =
        whole ? repeats_an_ancestor(nodes, node) : !seen.intern(std::array{node.state, node.read}).is_new;
    if (nodes[at].repeated) continue;
    const std::size_t before = nodes.size();
    if (node.read < word.size()) {
      for (const Move& move : nfa.moves.on(node.state, word[node.read])) {
        nodes.push_back({move.target, node.read + 1, at, move.symbol});
      }
    }
    for (const Move& move : nfa.moves.on(node.state, kEpsilon)) nodes.push_back({move.target, node.read, at});
    nodes[at].has_children = nodes.size() > before;
  }
  return nodes;
}

std::string input_left(const Spelling& word, std::size_t read, const Alphabet& alphabet) {
  constexpr std::size_t kMostSymbols = 20;
  const std::size_t end = std::min(word.size(), read + kMostSymbols);
  return show_word(Spelling(word.begin() + read, word.begin() + end), alphabet) +
         (end < word.size() ? "…" : "");
}

}  // namespace

Diagram configuration_tree(const Nfa& nfa, const Spelling& word, Budget& budget) {
  const Word symbols = encode_loosely(word, nfa.alphabet);
  auto unfolded = unfold_runs(nfa, symbols, true, budget);
  if (!unfolded) unfolded = unfold_runs(nfa, symbols, false, budget);
  const std::vector<RunNode> nodes = std::move(unfolded).value_or(std::vector<RunNode>{});

  Diagram tree;
  tree.style = Diagram::Style::kTree;
  const std::uint32_t offset = nfa.starts.size() > 1 ? 1 : 0;
  if (offset != 0) tree.nodes.push_back({tr("start")});
  for (const RunNode& node : nodes) {
    const bool at_end = node.read == word.size();
    const bool accepts = at_end && nfa.accepting[node.state] && !node.repeated;
    Diagram::Node drawn{
        filled("({}, {})", nfa.states[node.state], input_left(word, node.read, nfa.alphabet))};
    drawn.highlighted = accepts;
    if (node.repeated) {
      drawn.note = tr("seen before");
    } else if (accepts) {
      drawn.note = tr("accepts");
    } else if (!node.has_children) {
      drawn.note = at_end ? tr("rejects") : tr("stuck");
    }
    const auto index = static_cast<std::uint32_t>(tree.nodes.size());
    if (node.parent != kNone) {
      tree.arrows.push_back(
          {node.parent + offset, index, {node.symbol == kEpsilon ? "ε" : nfa.alphabet[node.symbol]}});
    } else if (offset != 0) {
      tree.arrows.push_back({0, index});
    }
    tree.nodes.push_back(std::move(drawn));
  }
  for (auto arrow = tree.arrows.rbegin(); arrow != tree.arrows.rend(); ++arrow) {
    arrow->highlighted = tree.nodes[arrow->target].highlighted;
    if (arrow->highlighted) tree.nodes[arrow->source].highlighted = true;
  }
  return tree;
}

std::string show_path(const Path& path, const Names& states, const Alphabet& alphabet) {
  constexpr std::size_t kShownAtEachEnd = 15;
  std::string text = states[path.start];
  for (std::size_t at = 0; at < path.moves.size(); ++at) {
    if (at == kShownAtEachEnd && path.moves.size() > 2 * kShownAtEachEnd + 1) {
      at = path.moves.size() - kShownAtEachEnd;
      text += " …";
    }
    const Move& move = path.moves[at];
    text += filled(" ─{}→ {}", move.symbol == kEpsilon ? "ε" : alphabet[move.symbol], states[move.target]);
  }
  return text;
}

std::string show_members(const std::vector<std::uint32_t>& members, const Names& names, std::size_t most) {
  if (members.empty()) return "∅";
  std::vector<std::string> shown;
  for (std::size_t at = 0; at < std::min(most, members.size()); ++at) shown.push_back(names[members[at]]);
  if (members.size() > most) shown.emplace_back("…");
  return "{" + joined(shown, ", ") + "}";
}

}  // namespace af
