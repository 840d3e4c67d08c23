#include <algorithm>
#include <cstring>

#include "formats/picture/picture.hpp"
#include "libauto/explain/finite_text.hpp"
#include "libauto/explain/run_tree.hpp"
#include "libauto/finite/determinize.hpp"
#include "libauto/finite/line_matcher.hpp"
#include "libauto/finite/run.hpp"
#include "tools/kinds/regular.hpp"

namespace af::cli {
namespace {

/// The automaton as a DFA, unless making one would cost more than it is likely to save.
std::optional<Dfa> cheap_dfa(const Nfa& nfa) {
  if (is_deterministic(nfa)) return as_dfa(nfa);
  Budget little(20'000, 5'000'000);
  try {
    return determinize(nfa, {.complete = false}, little);
  } catch (const Error& error) {
    if (!error.is_undecided()) throw;
    return std::nullopt;
  }
}

Value tree_value(const Diagram& tree) {
  Value::List nodes;
  for (std::size_t at = 0; at < tree.nodes.size(); ++at) {
    Value::Map node{{"configuration", tree.nodes[at].label},
                    {"on_accepting_run", tree.nodes[at].highlighted}};
    node.emplace_back("parent", at == 0 ? Value() : Value(tree.arrows[at - 1].source));
    nodes.emplace_back(std::move(node));
  }
  return nodes;
}

class RegularRun {
 public:
  RegularRun(Tool& tool, const Nfa& nfa, const RunRequest& request)
      : tool_(tool), nfa_(nfa), request_(request), runner_(nfa), deterministic_(is_deterministic(nfa)) {}

  bool answer_all() {
    const bool plain = !request_.trace && !request_.tree && tool_.steps() == nullptr;
    if (plain && tool_.operands().empty()) dfa_ = cheap_dfa(nfa_);
    if (dfa_ && !tool_.json()) matcher_ = LineMatcher::of(*dfa_);
    if (matcher_) {
      request_.words.for_each_block([&](std::string_view lines) { answer_block(*matcher_, lines); });
    } else {
      request_.words.for_each([&](std::string_view typed) { answer(typed); });
    }
    return all_accepted_;
  }

 private:
  void answer(std::string_view typed) {
    const Spelling spelling = split_word(typed, nfa_.alphabet);
    const std::optional<Word> word = request_.words.encode(spelling, nfa_.alphabet);
    const bool accepted = word && (dfa_ ? accepts(*dfa_, *word) : runner_.accepts(*word));
    all_accepted_ = all_accepted_ && accepted;
    ++answered_;
    if (Document* steps = tool_.steps()) explain(*steps, spelling, accepted);
    if (tool_.wants_picture()) return draw(spelling);
    Value::Map more;
    if (tool_.json() && request_.trace) more.emplace_back("trace", trace_value(spelling));
    if (tool_.json() && request_.tree) more.emplace_back("tree", tree_value(tree(spelling)));
    request_.words.answer(spelling, nfa_.alphabet, accepted, std::move(more));
    if (tool_.json()) return;
    if (request_.trace) print_trace(spelling);
    if (request_.tree) write_diagram(tree(spelling), "text", tool_.out());
  }

  void answer_block(LineMatcher& matcher, std::string_view lines) {
    while (!lines.empty()) {
      const std::size_t size = lines.find('\n', std::min(lines.size(), Sink::kBlock / 4) - 1) + 1;
      answer_lines(matcher, lines.substr(0, size));
      lines.remove_prefix(size);
    }
  }

  void answer_lines(LineMatcher& matcher, std::string_view text) {
    constexpr std::size_t kShortLine = 64;
    constexpr std::size_t kVerdict = 7;
    Sink& out = tool_.out();
    std::size_t begin = 0;
    bool all_accepted = true;
    for (const LineMatcher::Line& line : matcher.match(text)) {
      const char* const word = text.data() + begin;
      const std::size_t size = line.end + 1 - begin;
      const LineMatcher::Verdict verdict = matcher.verdict(line);
      const bool accepted = verdict == LineMatcher::Verdict::kAccept;
      const char* const said = &"reject\t accept\t"[accepted ? kVerdict + 1 : 0];
      if (verdict >= LineMatcher::Verdict::kForeign && needs_care(verdict, {word, size - 1})) {
        answer({word, size - 1});
      } else if (size <= kShortLine && begin + kShortLine <= text.size()) {
        // A copy of a fixed size is a few instructions; the next line overwrites the excess.
        char* const room = out.room(kVerdict + kShortLine);
        std::memcpy(room, said, kVerdict + 1);
        std::memcpy(room + kVerdict, word, kShortLine);
        out.commit(room + kVerdict + size);
        all_accepted &= accepted;
      } else {
        out << std::string_view(said, kVerdict) << std::string_view(word, size);
        all_accepted &= accepted;
      }
      begin += size;
    }
    all_accepted_ = all_accepted_ && all_accepted;
  }

  /// A word with a foreign character is plainly rejected, once the first of them have had their notes.
  bool needs_care(LineMatcher::Verdict verdict, std::string_view word) {
    constexpr std::size_t kNoted = 100;
    return verdict == LineMatcher::Verdict::kUnsure || foreign_words_++ < kNoted || spells_empty_word(word);
  }

  std::vector<std::vector<State>> trace(const Spelling& word) {
    return runner_.trace(encode_loosely(word, nfa_.alphabet), tool_.budget());
  }
  Diagram tree(const Spelling& word) { return configuration_tree(nfa_, word, tool_.budget()); }

  std::string show(const std::vector<State>& set) const {
    return deterministic_ && !set.empty() ? nfa_.states[set[0]] : show_members(set, nfa_.states, set.size());
  }

  Value trace_value(const Spelling& word) {
    Value::List sets;
    for (const std::vector<State>& set : trace(word)) sets.emplace_back(nfa_.states.select(set).list());
    return sets;
  }

  void print_trace(const Spelling& word) {
    const auto sets = trace(word);
    tool_.out() << "  " << show(sets[0]) << '\n';
    for (std::size_t at = 1; at < sets.size(); ++at) {
      tool_.out() << "  ─" << word[at - 1] << "→ " << show(sets[at]) << '\n';
    }
  }

  void draw(const Spelling& word) {
    if (!request_.tree)
      throw Error(tr("there is no picture to write"), tr("--tree draws the tree of configurations"));
    if (answered_ > 1) throw Error(tr("a picture holds the tree of one word only"));
    tool_.write(tree(word));
  }

  void explain(Document& steps, const Spelling& word, bool accepted) {
    if (answered_ == Document::kMostRows + 1)
      steps.note(tr(
          "The steps are cut short here: the runs on the other words are not shown. The result is whole."));
    if (answered_ > Document::kMostRows) return;
    steps.heading(say(msg("The run on {}"), {math(finite_text::word_of(word, nfa_.alphabet))}));
    const auto sets = trace(word);
    const std::size_t shown = std::min(sets.size() - 1, Document::kMostRows);
    const auto brief = [&](const std::vector<State>& set) {
      return deterministic_ ? show(set) : finite_text::set_of(set, nfa_.states);
    };
    steps.paragraph(say(msg("It starts in {}."), {math(brief(sets[0]))}));
    std::vector<Text> lines;
    const bool closes = has_epsilon_moves(nfa_.moves);
    for (std::size_t at = 0; at < shown; ++at) {
      std::string move = filled("δ({}, {})", brief(sets[at]), word[at]);
      if (closes) move = filled("{}({})", finite_text::closure_operator(nfa_.alphabet), move);
      lines.push_back(math(move + " = " + brief(sets[at + 1])));
    }
    if (!lines.empty()) steps.formulas(std::move(lines));
    steps.cut_short(sets.size() - 1 - shown);
    steps.paragraph(accepted ? tr("It ends in an accepting state, so the word is accepted.")
                             : tr("It ends in no accepting state, so the word is rejected."));
  }

  Tool& tool_;
  const Nfa& nfa_;
  const RunRequest& request_;
  Runner runner_;
  bool deterministic_;
  std::optional<Dfa> dfa_;
  std::optional<LineMatcher> matcher_;
  std::size_t answered_ = 0;
  std::size_t foreign_words_ = 0;
  bool all_accepted_ = true;
};

}  // namespace

Exit run_regular(Tool& tool, Loaded loaded, const RunRequest& request) {
  const Nfa nfa = tool.nfa_of(std::move(loaded));
  return exit_for(RegularRun(tool, nfa, request).answer_all());
}

}  // namespace af::cli
