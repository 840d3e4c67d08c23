#include <algorithm>

#include "formats/jflap/file.hpp"
#include "libauto/core/text.hpp"

namespace af::jflap {
namespace {

class AutomatonReader {
 public:
  AutomatonReader(const File& file, Kind kind)
      : file_(file),
        kind_(kind),
        graph_(file.input, file.automaton),
        names_(graph_.names),
        machine_(file.input) {}

  Object read() {
    machine_.take_names_literally();
    if (kind_ != Kind::kNfa || file_.hint("kind") == "nfa") machine_.set_kind(kind_);
    for (const Token& symbol : file_.listed("input")) machine_.add_symbol(symbol);
    if (const Tokens outputs = file_.listed("result"); !outputs.empty()) machine_.set({"outputs"}, outputs);
    // JFLAP has one start state, so we write a new one with ε-moves to ours.
    const bool start_is_added = kind_ == Kind::kNfa && file_.hint("start") == "added";
    for (State state = 0; state < graph_.states.size(); ++state) {
      if (!start_is_added || state != graph_.start) read_state(state, *graph_.states[state]);
    }
    if (kind_ == Kind::kPda) set_stack_keys();
    for (const Graph::Transition& transition : graph_.transitions) {
      if (start_is_added && transition.source == graph_.start) {
        machine_.add_start({names_[transition.target], transition.element->where});
      } else {
        read_transition(transition);
      }
    }
    Object object = machine_.finish();
    if (kind_ == Kind::kPda) warn_of_other_bottom(std::get<Pda>(object));
    return object;
  }

 private:
  void read_state(State state, const Element& element) {
    const std::string name = names_[state];
    const Token token(name, element.where);
    machine_.add_row(token);
    if (state == graph_.start) machine_.add_start(token);
    if (kind_ == Kind::kMoore) machine_.set_output(token, output_of(element.text_of("output")));
    if (element.child("final") != nullptr && (kind_ == Kind::kNfa || kind_ == Kind::kPda))
      machine_.add_accept(token);
  }

  /// An output is text that JFLAP prints as it is, blanks included.
  Token output_of(Token output) const {
    return spells_empty_word(output.text) ? file_.tidied(output) : output;
  }

  void set_stack_keys() {
    by_empty_stack_ =
        file_.input.options.accept_by.value_or(
            machine_.has("accept") ? AcceptBy::kFinalState : AcceptBy::kEmptyStack) == AcceptBy::kEmptyStack;
    if (!file_.hint("accept_by").empty()) by_empty_stack_ = file_.hint("accept_by") == "empty-stack";
    machine_.set({"accept_by"}, {{by_empty_stack_ ? "empty-stack" : "final-state"}});
    const std::string bottom = file_.hint("stack") == "empty" ? "" : file_.work_name("Z");
    machine_.set({"stack_start"}, {{bottom}});
    if (file_.hints != nullptr) machine_.set({"stack_alphabet"}, file_.listed("work"));
  }

  /// Textbooks write `z` or `$`, with which the automaton is stuck in JFLAP too.
  void warn_of_other_bottom(Pda pda) const {
    const auto pops_bottom = [&](const PdaMove& move) {
      return !move.pop.empty() && move.pop.back() == pda.stack_start;
    };
    if (file_.hints != nullptr || std::any_of(pda.moves.begin(), pda.moves.end(), pops_bottom)) return;
    pda.stack_start = kNone;
    pda.accept_by = AcceptBy::kFinalState;
    if (!must_declare_empty_stack(pda)) return;
    file_.input.warn(file_.automaton.where,
                     tr("some moves pop a symbol that is never pushed, and none pops 'Z'"),
                     tr("in JFLAP the stack starts with a capital Z"));
  }

  /// The state after `source` has read `symbol` as a part of a longer label. The labels of a machine with
  /// output share these, so that it stays deterministic.
  std::string inner_state(const std::string& source, const std::string& symbol, State origin,
                          std::string_view where) {
    const bool shares = kind_ == Kind::kMealy || kind_ == Kind::kMoore;
    std::string unshared;
    std::string& name = shares ? shared_[{source, symbol}] : unshared;
    if (name.empty()) {
      name = names_[names_.add_fresh(filled("{}_{}", shortened(names_[origin]), ++added_))];
      if (kind_ == Kind::kMoore) machine_.set_output({name, where}, {});
    }
    return name;
  }

  Spelling stack_word(Token label) const {
    Spelling word;
    for (const std::string_view character : characters(file_.tidied(label).text))
      word.push_back(file_.work_name(character));
    return word;
  }

  /// JFLAP draws such a machine, but does not run it either.
  void check_one_move(const Graph::Transition& transition, Token label, Token output) {
    const std::pair effect(transition.target, output.text);
    if (effects_.try_emplace({transition.source, label.text}, effect).first->second == effect) return;
    throw file_.input.error(label.where, tr("state '{}' has two moves on '{}', but {} has at most one",
                                            shortened(names_[transition.source]), shortened(label.text),
                                            kind_description(kind_)));
  }

  void read_transition(const Graph::Transition& transition) {
    const Element& element = *transition.element;
    const Token label = element.text_of("read");
    const Token output = output_of(element.text_of(kind_ == Kind::kMealy ? "transout" : ""));
    if (kind_ == Kind::kMealy || kind_ == Kind::kMoore) check_one_move(transition, label, output);
    const Spelling pop = stack_word(element.text_of("pop"));
    const Spelling push = stack_word(element.text_of("push"));
    // Within a label the stack must not be empty, which would accept. No character has this name.
    const Spelling held = by_empty_stack_ ? Spelling{"wait"} : Spelling{};
    const auto tokens = [&](const Spelling& word) {
      Tokens symbols;
      for (const std::string& symbol : word) symbols.emplace_back(symbol, element.where);
      return symbols;
    };
    for (Spelling& word : file_.words(label)) {
      if (word.empty()) word.emplace_back();
      file_.count_expanded(word.size() > 1 || label.text.size() > 1 ? pop.size() + push.size() : 0,
                           label.where);
      std::string from = names_[transition.source];
      for (std::size_t at = 0; at < word.size(); ++at) {
        const bool is_last = at + 1 == word.size();
        std::string to =
            is_last ? names_[transition.target] : inner_state(from, word[at], transition.source, label.where);
        const Token source(from, element.where);
        const Token symbol(word[at], label.where);
        const Token target(to, label.where);
        if (kind_ == Kind::kPda) {
          machine_.add_pda_move(source, symbol, tokens(at == 0 ? pop : held), tokens(is_last ? push : held),
                                target);
        } else if (kind_ == Kind::kMealy) {
          machine_.add_mealy_move(source, symbol, is_last ? output : Token(), target);
        } else {
          machine_.add_move(source, symbol, target);
        }
        from = std::move(to);
      }
    }
  }

  const File& file_;
  Kind kind_;
  Graph graph_;
  Names names_;  ///< the file's states, then the added ones
  MachineDraft machine_;
  bool by_empty_stack_ = false;
  std::size_t added_ = 0;
  std::map<std::pair<std::string, std::string>, std::string> shared_;
  std::map<std::pair<State, std::string_view>, std::pair<State, std::string_view>> effects_;
};

}  // namespace

Object read_automaton(const File& file, Kind kind) { return AutomatonReader(file, kind).read(); }

}  // namespace af::jflap
