#include <algorithm>
#include <map>

#include "formats/hoa/header.hpp"
#include "formats/hoa/hoa.hpp"

namespace af::hoa {
namespace {

class BodyReader {
 public:
  BodyReader(Lexer& lexer, Header header) : lexer_(lexer), header_(std::move(header)) {
    if (header_.states > 0U) mention(*header_.states - 1);
    for (const State start : header_.starts) mention(start);
  }

  Buchi read() {
    const std::string_view body = lexer_.take();
    while (lexer_.skip("State:")) read_state();
    if (!lexer_.skip("--END--")) throw lexer_.unexpected("'--END--'");
    if (!lexer_.peek().empty()) {
      throw lexer_.input.error(lexer_.peek(), tr("there is more after '--END--'"),
                               tr("a file holds one automaton"));
    }
    Buchi buchi{
        std::move(header_.alphabet), state_names(), std::move(header_.starts), std::move(accepting_), {}};
    if (buchi.starts.empty()) {
      lexer_.input.warn(body, tr("there is no 'Start:', so the automaton accepts nothing"));
      buchi.starts.push_back(buchi.states.add_fresh("start"));
      buchi.accepting.push_back(false);
    }
    std::sort(buchi.starts.begin(), buchi.starts.end());
    buchi.starts.erase(std::unique(buchi.starts.begin(), buchi.starts.end()), buchi.starts.end());
    if (!marked_edges_.empty()) move_marks_to_states(buchi);
    buchi.moves = MoveTable(buchi.states.size(), edges_);
    return buchi;
  }

 private:
  static constexpr std::size_t kMostMoves = 30'000'000;

  State mention(State state) {
    if (state >= accepting_.size()) {
      accepting_.resize(state + 1, header_.accepts_all);
      defined_.resize(state + 1);
    }
    return state;
  }

  std::optional<std::vector<Symbol>> read_label() {
    if (lexer_.peek() != "[") return std::nullopt;
    return header_.labels->read_label(lexer_);
  }

  /// Whether `{0 1}` has the accepting set.
  bool read_marks() {
    bool accepting = false;
    if (!lexer_.skip("{")) return false;
    while (!lexer_.skip("}")) {
      const std::uint32_t set = lexer_.take_number(
          header_.sets, msg("there is no acceptance set {}: 'Acceptance:' declares {}, counted from 0"));
      accepting = accepting || set == header_.accepting_set;
    }
    return accepting;
  }

  /// Edges without labels come one for each valuation, in binary order.
  Symbol implicit_label(std::uint32_t index) const {
    Symbol valuation = 0;
    for (std::size_t at = 0; at < header_.bits.size(); ++at)
      valuation |= (index >> at & 1U) << header_.bits[at];
    return valuation;
  }

  void read_state() {
    const auto state_label = read_label();
    const std::string_view where = lexer_.peek();
    const State state = mention(read_state_number(lexer_, header_));
    if (defined_[state]) throw lexer_.input.error(where, tr("state {} is defined twice", state));
    defined_[state] = true;
    if (lexer_.at_string()) names_.emplace(state, lexer_.take_string());
    if (read_marks()) accepting_[state] = true;

    const std::size_t first_edge = edges_.size();
    const std::size_t first_marked = marked_edges_.size();
    std::uint32_t labelled = 0;
    std::uint32_t unlabelled = 0;
    while (!lexer_.at_boundary()) {
      const std::string_view edge = lexer_.peek();
      auto label = read_label();
      ++(label ? labelled : unlabelled);
      if (labelled > 0 && (unlabelled > 0 || state_label)) {
        throw lexer_.input.error(edge, tr("either a state has a label, or all its edges, or none"));
      }
      if (!label) label = state_label ? *state_label : std::vector{implicit_label(unlabelled - 1)};
      read_edge(state, *label, edge);
    }
    const std::uint32_t valuations = 1U << header_.bits.size();
    if (unlabelled != 0 && !state_label && unlabelled != valuations) {
      throw lexer_.input.error(
          where, tr("without labels, a state needs an edge for each of the {} valuations", valuations));
    }
    const std::size_t marked = marked_edges_.size() - first_marked;
    if (marked > 0 && marked == edges_.size() - first_edge) accepting_[state] = true;
    if (accepting_[state]) marked_edges_.resize(first_marked);
  }

  void read_edge(State source, const std::vector<Symbol>& symbols, std::string_view where) {
    const State target = mention(read_state_number(lexer_, header_));
    const bool marked = read_marks();
    if (marked && marked_edges_.empty()) first_mark_ = where;
    if (edges_.size() + symbols.size() > kMostMoves) throw too_many_moves(where);
    for (const Symbol symbol : symbols) {
      if (symbol >= header_.alphabet.size()) break;
      if (marked) marked_edges_.push_back(edges_.size());
      edges_.push_back({source, symbol, target});
    }
  }

  Error too_many_moves(std::string_view where) const {
    return lexer_.input.error(where, tr("the automaton has more than {} moves", kMostMoves),
                              tr("each valuation of the propositions becomes a symbol"));
  }

  /// A state without a name is q and its number; a name that is taken gets the number too.
  Names state_names() const {
    if (names_.empty()) return Names::numbered(accepting_.size());
    Names names;
    for (State state = 0; state < accepting_.size(); ++state) {
      const auto given = names_.find(state);
      std::string wish =
          given == names_.end() || given->second.empty() ? filled("q{}", state) : given->second;
      names.add_fresh(names.contains(wish) ? filled("{}_{}", wish, state) : wish);
    }
    return names;
  }

  /// An accepting edge goes instead to an accepting copy of its target.
  void move_marks_to_states(Buchi& buchi) {
    std::vector<State> copy_of(buchi.states.size(), kNone);
    for (const std::size_t index : marked_edges_) {
      State& target = edges_[index].target;
      if (buchi.accepting[target]) continue;
      if (copy_of[target] == kNone) {
        copy_of[target] = buchi.states.add_fresh(buchi.states[target]);
        buchi.accepting.push_back(true);
      }
      target = copy_of[target];
    }
    for (std::size_t index = 0, count = edges_.size(); index < count; ++index) {
      const Edge edge = edges_[index];
      if (copy_of[edge.source] != kNone) edges_.push_back({copy_of[edge.source], edge.symbol, edge.target});
    }
    if (buchi.states.size() > copy_of.size()) {
      lexer_.input.warn(first_mark_,
                        tr("edges accept here, so accepting copies of their targets were added"));
    }
  }

  Lexer& lexer_;
  Header header_;
  std::vector<bool> accepting_;
  std::vector<bool> defined_;
  std::map<State, std::string> names_;
  std::vector<Edge> edges_;
  std::vector<std::size_t> marked_edges_;
  std::string_view first_mark_;
};

}  // namespace

Object read(const Input& input) {
  Lexer lexer(input);
  Header header = read_header(lexer);
  return BodyReader(lexer, std::move(header)).read();
}

}  // namespace af::hoa
