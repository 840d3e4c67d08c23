#include <algorithm>
#include <charconv>
#include <deque>

#include "formats/jflap/file.hpp"
#include "libauto/core/lists.hpp"
#include "libauto/core/text.hpp"

// A building block is a state that holds a machine. Entering it enters that machine's start; a state inside
// it that has no move on a symbol takes the block's. Only the outermost final states accept.
namespace af::jflap {
namespace {

constexpr std::uint32_t kMostJflapTapes = 64;
/// `~`: it reads anything, or writes what was read.
constexpr Symbol kWildcard = kNone;

/// What a transition does on one tape.
struct TapeAction {
  Word read;  ///< any one of these, or with `negated` none of them
  bool negated = false;
  Symbol write = kWildcard;
  HeadMove move = HeadMove::kStay;
};

struct TapeRule {
  std::vector<TapeAction> tapes;
  State target;
  std::string_view where;
};

/// The whole machine or a block's, as the file has it.
struct BlockMachine {
  Graph graph;
  std::vector<std::vector<TapeRule>> rules = {};  ///< of each state
  std::vector<const BlockMachine*> inner = {};    ///< of each state; null for a plain one
};

/// One use of a machine: the same block may stand in many places.
struct BlockCopy {
  const BlockMachine* machine;
  const BlockCopy* outer;
  State block;  ///< its state in `outer`
  std::vector<State> entries =
      {};  ///< for each of its states, the state of the result that entering it enters
};

class TuringReader {
 public:
  explicit TuringReader(const File& file) : file_(file) {}

  TuringMachine read() {
    if (const Element* tapes = file_.root.child("tapes"))
      result_.tapes = tape_number(tapes->token(), kMostJflapTapes);
    // The blank's name waits until the others are known.
    for (const Token& name : file_.listed("work")) cells_.intern(name.text);
    result_.blank = cells_.intern(file_.work_name(""));
    if (!file_.hint("other").empty()) result_.other = cells_.intern(file_.hint("other"));
    const BlockMachine& top = parse(file_.automaton);
    name_symbols();
    result_.start = expand(top, nullptr, 0, "");
    for (State state = 0; state < places_.size(); ++state) add_moves(state);
    return std::move(result_);
  }

 private:
  std::uint32_t tape_number(Token typed, std::uint32_t most) const {
    const std::string_view text = trimmed(typed.text);
    std::uint32_t number = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), number).ptr != text.data() + text.size() ||
        number == 0 || number > most) {
      throw file_.input.error(typed.where, tr("a number of a tape from 1 to {} is expected here", most));
    }
    return number;
  }

  Symbol cell(Token typed) {
    if (typed.text.empty() || typed.text == "□") return result_.blank;
    if (character_count(typed.text) > 1 && file_.labels != Labels::kSymbols) {
      throw file_.input.error(typed.where,
                              tr("a cell of the tape holds one character, not '{}'", shortened(typed.text)),
                              tr("'--labels symbols' makes each label one symbol"));
    }
    return cells_.intern(file_.work_name(typed.text));
  }

  void parse_read(Token label, TapeAction& action) {
    if (label.text.size() > 2 && label.text.find('}') != std::string_view::npos) {
      throw file_.input.error(label.where,
                              tr("JFLAP's variables, as in '{}', are not supported", shortened(label.text)),
                              tr("write a move for each symbol"));
    }
    const Tokens items = file_.alternatives(label);
    const std::string_view first = items.front().text;
    action.negated = items.size() == 1 && (first == "~" || (first.size() > 1 && first.front() == '!'));
    has_wildcard_ = has_wildcard_ || action.negated;
    action.read.clear();
    if (action.negated && first != "~") action.read.push_back(cell({first.substr(1), label.where}));
    if (action.negated) return;
    for (const Token& item : items) action.read.push_back(cell(item));
  }

  TapeRule parse_rule(const Graph::Transition& transition) {
    const Element& element = *transition.element;
    const bool is_of_block = element.attribute("block") == "true";
    const TapeAction unsaid{{result_.blank}, false, is_of_block ? kWildcard : result_.blank, HeadMove::kStay};
    TapeRule rule{std::vector(result_.tapes, unsaid), transition.target, element.where};
    std::vector<bool> has_direction(result_.tapes, is_of_block);
    for (const Element& part : element.children) {
      const std::string_view number = part.attribute("tape");
      const std::uint32_t tape = number.empty() ? 0 : tape_number({number, part.where}, result_.tapes) - 1;
      TapeAction& action = rule.tapes[tape];
      if (part.name == "read") parse_read(part.token(), action);
      if (part.name == "write") {
        const Token written = file_.tidied(part.token());
        action.write = written.text == "~" ? kWildcard : cell(written);
      }
      if (part.name != "move") continue;
      const std::optional<HeadMove> direction = head_move_named(trimmed(part.text));
      if (!direction) {
        throw file_.input.error(part.text_where, tr("'{}' is no direction of the head", shortened(part.text)),
                                tr("write L (left), R (right) or S (stay)"));
      }
      action.move = *direction;
      has_direction[tape] = true;
    }
    if (std::find(has_direction.begin(), has_direction.end(), false) != has_direction.end()) {
      throw file_.input.error(element.where, tr("this move lacks a direction of the head"));
    }
    return rule;
  }

  /// It calls itself as deep as the XML is nested.
  const BlockMachine& parse(const Element& element) {
    machines_.push_back({Graph(file_.input, element)});
    BlockMachine& machine = machines_.back();
    machine.rules.resize(machine.graph.states.size());
    for (const Graph::Transition& transition : machine.graph.transitions) {
      machine.rules[transition.source].push_back(parse_rule(transition));
    }
    std::map<std::string_view, std::pair<const Element*, const BlockMachine*>> held;
    for (const Element& child : element.children) {
      if (child.child("block") != nullptr || child.child("state") != nullptr)
        held[child.name] = {&child, nullptr};
    }
    for (const Element* state : machine.graph.states) {
      const auto found = held.find(trimmed(state->text_of("tag").text));
      if (found != held.end() && found->second.second == nullptr)
        found->second.second = &parse(*found->second.first);
      machine.inner.push_back(found == held.end() ? nullptr : found->second.second);
    }
    return machine;
  }

  void name_symbols() {
    if (has_wildcard_ && result_.other == kNone) result_.other = cells_.add_fresh("*");
    const std::string blank = cells_.contains("_") ? "□" : "_";
    for (const std::string& name : cells_.list())
      result_.tape_alphabet.add_fresh(name.empty() ? blank : name);
    const Tokens declared = file_.listed("input");
    for (Symbol symbol = 0; symbol < cells_.size() && file_.hints == nullptr; ++symbol) {
      if (symbol != result_.blank && symbol != result_.other) result_.alphabet.intern(cells_[symbol]);
    }
    for (const Token& name : declared) {
      const Symbol symbol = cells_.find(name.text);
      if (symbol != kNone && symbol != result_.blank && symbol != result_.other)
        result_.alphabet.intern(name.text);
    }
  }

  /// Makes the states of one use of `machine`, and returns its start.
  State expand(const BlockMachine& machine, const BlockCopy* outer, State block, const std::string& prefix) {
    copies_.push_back({&machine, outer, block});
    BlockCopy& copy = copies_.back();
    for (State state = 0; state < machine.graph.states.size(); ++state) {
      const Element& element = *machine.graph.states[state];
      const std::string name = prefix + machine.graph.names[state];
      const bool accepts = outer == nullptr && element.child("final") != nullptr;
      if (outer != nullptr) file_.count_expanded(1 + name.size() / 16, element.where);
      if (machine.inner[state] != nullptr && !accepts) {
        copy.entries.push_back(expand(*machine.inner[state], &copy, state, name + "."));
        continue;
      }
      copy.entries.push_back(result_.states.add_fresh(name));
      result_.accepting.push_back(accepts);
      result_.rejecting.push_back(!accepts && element.child("rejects") != nullptr);
      places_.emplace_back(&copy, state);
    }
    return copy.entries[machine.graph.start];
  }

  /// Every tuple of symbols that the rule reads.
  std::vector<Word> tuples_of(const TapeRule& rule) const {
    std::vector<Word> tuples(1);
    for (const TapeAction& action : rule.tapes) {
      Word symbols = action.negated ? Word{} : action.read;
      for (Symbol symbol = 0; action.negated && symbol < cells_.size(); ++symbol) {
        if (action.read.empty() || symbol != action.read.front()) symbols.push_back(symbol);
      }
      if (symbols.size() > 1 || tuples.size() > 1)
        file_.count_expanded(tuples.size() * symbols.size(), rule.where);
      std::vector<Word> longer;
      for (const Word& tuple : tuples) {
        for (const Symbol symbol : symbols) longer.emplace_back(tuple).push_back(symbol);
      }
      tuples = std::move(longer);
    }
    return tuples;
  }

  void add_moves(State source) {
    ListIndex handled;
    ListIndex added;
    const BlockCopy* copy = places_[source].first;
    const bool is_inner = copy->outer != nullptr;
    for (State state = places_[source].second; copy != nullptr; state = copy->block, copy = copy->outer) {
      const std::uint32_t handled_inside = handled.size();
      for (const TapeRule& rule : copy->machine->rules[state]) {
        if (is_inner) file_.count_expanded(result_.tapes, rule.where);
        for (const Word& read : tuples_of(rule)) {
          const std::uint32_t tuple = handled.intern(read).index;
          if (tuple < handled_inside) continue;
          TmMove move{source, read, {}, {}, copy->entries[rule.target]};
          Word signature{tuple, move.target};
          for (std::size_t tape = 0; tape < read.size(); ++tape) {
            const TapeAction& action = rule.tapes[tape];
            move.write.push_back(action.write == kWildcard ? read[tape] : action.write);
            move.move.push_back(action.move);
            signature.insert(signature.end(), {move.write.back(), static_cast<Symbol>(action.move)});
          }
          if (added.intern(signature).is_new) result_.moves.push_back(std::move(move));
        }
      }
    }
  }

  const File& file_;
  TuringMachine result_;
  Alphabet cells_;
  bool has_wildcard_ = false;
  std::deque<BlockMachine> machines_;
  std::deque<BlockCopy> copies_;
  std::vector<std::pair<const BlockCopy*, State>> places_;  ///< of each state of the result
};

}  // namespace

TuringMachine read_turing_machine(const File& file) { return TuringReader(file).read(); }

}  // namespace af::jflap
