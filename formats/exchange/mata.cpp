#include <algorithm>
#include <deque>

#include "formats/all.hpp"
#include "formats/draft/draft.hpp"
#include "formats/exchange/fields.hpp"
#include "libauto/core/text.hpp"

// The explicit NFAs of the Mata library: `%Key values` lines, and a line `source symbol target` for each
// move.
namespace af {
namespace exchange {
namespace {

/// Splits the text into lines of tokens, joining lines that end in a backslash.
class MataLines {
 public:
  explicit MataLines(const Input& input) : input_(input), text_(input.text()) {}

  /// The next line that has a token; false at the end.
  bool next() {
    tokens.clear();
    unescaped_.clear();
    while (at_ < text_.size()) {
      const char c = text_[at_];
      if (c == '\n' && !tokens.empty()) break;
      if (static_cast<unsigned char>(c) <= ' ') {
        ++at_;
      } else if (c == '#') {
        at_ = std::min(text_.find('\n', at_), text_.size());
      } else if (c == '\\' && text_.substr(at_ + 1).starts_with('\n')) {
        at_ += 2;
      } else if (c == '"') {
        read_quoted();
      } else {
        const std::size_t begin = at_;
        while (at_ < text_.size() && static_cast<unsigned char>(text_[at_]) > ' ') ++at_;
        tokens.emplace_back(std::string_view(text_.data() + begin, at_ - begin));
      }
    }
    return !tokens.empty();
  }

  Tokens tokens;

 private:
  void read_quoted() {
    const std::size_t begin = at_++;
    std::string& name = unescaped_.emplace_back();
    for (; at_ < text_.size() && text_[at_] != '"' && text_[at_] != '\n'; ++at_) {
      if (text_[at_] == '\\' && at_ + 1 < text_.size()) ++at_;
      name += text_[at_];
    }
    if (at_ == text_.size() || text_[at_++] != '"')
      throw input_.error(text_.substr(begin, 1), tr("a quoted text is not closed"));
    if (name.empty()) throw input_.error(text_.substr(begin, 2), tr("a name cannot be empty"));
    tokens.emplace_back(name, text_.substr(begin, at_ - begin));
  }

  const Input& input_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::deque<std::string> unescaped_;
};

/// The value of `%Initial` or `%Final`: some states, or with `!p & !q` all but some.
struct StateFormula {
  std::vector<State> listed;
  bool negated = false;
  bool given = false;

  std::vector<bool> set(std::size_t states) const {
    std::vector<bool> result(states, negated);
    for (const State state : listed) result[state] = !negated;
    return result;
  }
};

class MataReader {
 public:
  explicit MataReader(const Input& input) : input_(input), lines_(input) {}

  Object read() {
    const Token section = lines_.next() ? lines_.tokens.front() : Token();
    if (section.text != "@NFA-explicit" && section.text != "@NFA" && section.text != "@DFA-explicit") {
      throw input_.error(section.where, tr("of Mata's formats, only '@NFA-explicit' is read"));
    }
    while (lines_.next()) {
      const Token& first = lines_.tokens.front();
      if (first.where.front() == '@') throw input_.error(first.where, tr("a file holds one automaton"));
      if (first.where.front() == '%') {
        read_key(lines_.tokens);
      } else {
        read_move(lines_.tokens);
      }
    }
    if (!initial_.given)
      throw input_.error(section.where, tr("there is no start state"),
                         tr("add a line such as '%Initial q0'"));
    return build();
  }

 private:
  void read_move(const Tokens& tokens) {
    if (tokens.size() != 3) {
      throw input_.error(tokens[std::min<std::size_t>(3, tokens.size() - 1)].where,
                         tr("a move is 'source symbol target'"));
    }
    // Moves mostly come state by state.
    if (tokens[0].where != last_source_) source_ = nfa_.states.intern(tokens[0].text);
    last_source_ = tokens[0].where;
    edges_.push_back({source_, labels_.intern(tokens[1].text), nfa_.states.intern(tokens[2].text)});
  }

  void read_key(const Tokens& tokens) {
    const std::string_view key = tokens.front().text;
    const std::span<const Token> values = std::span(tokens).subspan(1);
    if (key == "%Initial" || key == "%Final") {
      read_formula(values, key == "%Initial" ? initial_ : final_);
      return;
    }
    Names* names = key.starts_with("%Alphabet") ? &labels_
                   : key.starts_with("%States") ? &nfa_.states
                   : key == "%Epsilon"          ? &epsilons_
                                                : nullptr;
    if (names == nullptr && key != "%Name") {
      input_.warn(tokens.front().where, tr("the key '{}' is ignored", shortened(key)),
                  did_you_mean(nearest_name(key, {"%Initial", "%Final", "%Epsilon"})));
    }
    for (std::size_t at = 0; names != nullptr && at < values.size(); ++at) names->intern(values[at].text);
  }

  void read_formula(std::span<const Token> values, StateFormula& formula) {
    formula.given = true;
    bool negate_next = false;
    for (const Token& value : values) {
      const std::string_view typed = value.where;
      if (typed == "\\false" || (typed == "&" && formula.negated) || (typed == "|" && !formula.negated))
        continue;
      const bool negates = negate_next || typed.front() == '!' || typed == "\\true";
      const bool has_operator = typed.front() != '"' && typed.find_first_of("&|()") != std::string_view::npos;
      if (has_operator || (negates != formula.negated && (formula.negated || !formula.listed.empty()))) {
        throw input_.error(typed, tr("this formula is not supported"),
                           tr("list the states, or write '!p & !q' for all others"));
      }
      formula.negated = negates;
      negate_next = typed == "!";
      if (negate_next || typed == "\\true") continue;
      formula.listed.push_back(nfa_.states.intern(value.text.substr(typed.front() == '!' ? 1 : 0)));
    }
  }

  Object build() {
    std::vector<Symbol> symbols;
    for (const std::string& label : labels_.list())
      symbols.push_back(epsilons_.contains(label) ? kEpsilon : nfa_.alphabet.intern(label));
    for (Edge& edge : edges_) edge.symbol = symbols[edge.symbol];
    nfa_.starts = members(initial_.set(nfa_.states.size()));
    nfa_.accepting = final_.set(nfa_.states.size());
    if (nfa_.starts.empty()) {  // Mata's way to write the empty language
      nfa_.starts = {nfa_.states.add_fresh("start")};
      nfa_.accepting.push_back(false);
    }
    nfa_.moves = MoveTable(nfa_.states.size(), edges_);
    return narrowest(std::move(nfa_));
  }

  const Input& input_;
  MataLines lines_;
  Nfa nfa_;
  std::vector<Edge> edges_;
  Names labels_;
  Names epsilons_;
  StateFormula initial_;
  StateFormula final_;
  std::string_view last_source_;
  State source_ = 0;
};

std::string mata_token(const std::string& name) {
  if (name.empty() || name.find_first_of("\n\r") != std::string::npos || composed(name) != name)
    throw unfit_name("mata", name);
  const bool is_plain = std::all_of(name.begin(), name.end(), [](char c) {
    return static_cast<unsigned char>(c) > ' ' &&
           std::string_view("&|!@()%\"\\#[]^").find(c) == std::string_view::npos;
  });
  if (is_plain) return name;
  std::string token = "\"";
  for (const char c : name) {
    if (c == '"' || c == '\\') token += '\\';
    token += c;
  }
  return token + '"';
}

void write_mata(const Object& object, const WriteOptions& /*options*/, Sink& out) {
  const Nfa nfa = automaton_for("mata", object);
  Alphabet labels = nfa.alphabet;
  const bool has_epsilon = has_epsilon_moves(nfa.moves);
  if (has_epsilon) labels.add_fresh("eps");
  std::vector<std::string> symbols = labels.list();
  std::vector<std::string> states = nfa.states.list();
  for (std::string& name : symbols) name = mata_token(name);
  for (std::string& name : states) name = mata_token(name);

  out << "@NFA-explicit\n%Alphabet-enum";
  for (const std::string& symbol : symbols) out << ' ' << symbol;
  if (has_epsilon) out << "\n%Epsilon " << symbols.back();
  out << "\n%States-enum";
  for (const std::string& state : states) out << ' ' << state;
  out << "\n%Initial";
  for (const State state : nfa.starts) out << ' ' << states[state];
  out << "\n%Final";
  for (const State state : members(nfa.accepting)) out << ' ' << states[state];
  out << '\n';
  for (State state = 0; state < states.size(); ++state) {
    for (const Move& move : nfa.moves.from(state)) {
      out << states[state] << ' ' << (move.symbol == kEpsilon ? symbols.back() : symbols[move.symbol]) << ' '
          << states[move.target] << '\n';
    }
  }
}

bool recognizes_mata(std::string_view head) {
  while (!head.empty()) {
    const std::string_view line = trimmed(take_line(head));
    if (!line.empty() && line.front() != '#')
      return line.starts_with("@NFA") || line.starts_with("@DFA") || line.starts_with("@AFA") ||
             line.starts_with("@NFT");
  }
  return false;
}

Object read_mata(const Input& input) { return MataReader(input).read(); }

}  // namespace
}  // namespace exchange

const Format kMataFormat{.name = "mata",
                         .extensions = ".mata",
                         .recognizes = exchange::recognizes_mata,
                         .read = exchange::read_mata,
                         .write = exchange::write_mata};

}  // namespace af
