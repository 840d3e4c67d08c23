#include "tools/kinds/turing_run.hpp"

#include <algorithm>
#include <utility>

#include "formats/file_sink.hpp"
#include "formats/turing/tape_picture.hpp"
#include "libauto/core/text.hpp"
#include "libauto/explain/turing_run.hpp"

namespace af::cli {
namespace {

/// Of a run that did not stop, a longer tape is left out.
constexpr std::size_t kMostCellsOfEndlessRun = 10'000;
constexpr std::size_t kMostTraceInJson = 10'000;

std::string_view picture_format(const std::string& path) {
  const std::string lower = ascii_lower(path);
  if (lower.ends_with(".svg")) return "svg";
  if (lower.ends_with(".png")) return "png";
  throw Error(tr("the name of a tape diagram must end in .svg or .png"));
}

Exit exit_of(TmResult result) {
  return result == TmResult::kUndecided ? Exit::kUndecided
                                        : exit_for(result == TmResult::kAccept || result == TmResult::kHalt);
}

}  // namespace

TuringSession::TuringSession(Tool& tool, TuringMachine machine, const WordList& words, TuringRequest request)
    : tool_(tool), runner_(std::move(machine)), words_(words), request_(std::move(request)) {
  if (!request_.diagram.empty()) picture_format(request_.diagram);
}

/// As every tool splits words, but the blank may be used, and in `10 11` the space stands for it.
Spelling TuringSession::split(std::string_view typed) const {
  const TuringMachine& machine = runner_.machine();
  Alphabet symbols = machine.alphabet;
  const std::string blank = machine.tape_alphabet[machine.blank];
  if (!trimmed(blank).empty()) symbols.intern(blank);
  Spelling word = split_word(typed, symbols);
  const auto is_long = [](const std::string& piece) { return character_count(piece) > 1; };
  if (has_long_symbol(symbols) || std::none_of(word.begin(), word.end(), is_long)) return word;
  word.clear();
  for (const std::string_view character : characters(trimmed(typed))) {
    word.push_back(trimmed(character).empty() ? blank : std::string(character));
  }
  return word;
}

void TuringSession::run_typed(std::string_view typed) { run(split(typed)); }

void TuringSession::run(const Spelling& word) {
  const TmRunner runner = runner_.knowing(word);
  const TuringMachine& machine = runner.machine();
  const std::optional<Word> input = runner.encode_input(word);
  if (!input) {
    Spelling unblanked = word;
    std::erase(unblanked, machine.tape_alphabet[machine.blank]);
    words_.encode(unblanked, machine.alphabet);
    return answer(word, machine, nullptr, {});
  }
  Value::Map more;
  const TmRun run = watch(runner, *input, more);
  answer(word, machine, &run, std::move(more));
}

TmRun TuringSession::watch(const TmRunner& runner, const Word& input, Value::Map& more) {
  Budget budget = tool_.budget();
  const bool draws = !request_.diagram.empty();
  if (draws && std::exchange(has_drawn_, true)) throw Error(tr("--diagram draws the run on one word"));
  if (!request_.trace && !draws && tool_.steps() == nullptr) return runner.run(input, budget);

  const TmPrinter printer(runner.machine(), request_.notation);
  TapeHistory history;
  std::vector<std::string> trace;
  const std::size_t wanted = request_.trace && tool_.json() ? kMostTraceInJson
                             : tool_.steps() != nullptr     ? Document::kMostRows
                                                            : 0;
  TmRun run = runner.run(input, budget, [&](const TmConfiguration& now) {
    if (draws) history.observe(now);
    if (trace.size() < wanted) trace.push_back(printer.configuration(now));
    if (request_.trace && !tool_.json())
      tool_.out() << (now.steps == 0 ? "  " : "⊢ ") << printer.configuration(now) << '\n';
  });
  if (request_.trace && tool_.json()) more.emplace_back("trace", trace);
  if (tool_.steps() != nullptr) explain_turing_run(*tool_.steps(), runner, printer, input, trace, run);
  if (draws) {
    history.finish(run.last);
    FileSink file(request_.diagram);
    write_tape_picture(history, runner.machine(), picture_format(request_.diagram), file);
    file.finish();
  }
  return run;
}

void TuringSession::answer(const Spelling& word, const TuringMachine& machine, const TmRun* run,
                           Value::Map more) {
  const TmResult result = run != nullptr ? run->result : TmResult::kReject;
  status_ = std::max(status_, exit_of(result));
  const bool is_endless = result == TmResult::kLoop || result == TmResult::kUndecided;
  const std::uint64_t steps = run != nullptr ? run->last.steps : 0;
  const std::string state = machine.states[run != nullptr ? run->last.state : machine.start];
  const TmPrinter printer(machine);
  Value::List tapes;
  std::vector<std::string> shown_tapes;
  for (std::size_t at = 0; run != nullptr && at < machine.tapes; ++at) {
    const Word cells = run->last.tapes[at].content().cells;
    const bool is_left_out = is_endless && cells.size() > kMostCellsOfEndlessRun;
    if (tool_.json()) tapes.push_back(is_left_out ? Value() : Value(spell(cells, machine.tape_alphabet)));
    if (!tool_.json())
      shown_tapes.push_back(is_endless ? shortened(printer.word(cells)) : printer.word(cells));
  }

  if (tool_.json()) {
    Value::Map keys{{"word", word}};
    if (request_.brief)
      keys.emplace_back("accepted",
                        result == TmResult::kUndecided ? Value() : Value(exit_of(result) == Exit::kYes));
    keys.insert(keys.end(), {{"result", result_name(result)},
                             {"steps", steps},
                             {"state", state},
                             {"tape", tapes.empty() ? Value(word) : tapes[0]}});
    if (machine.tapes > 1) keys.emplace_back("tapes", std::move(tapes));
    if (is_endless) keys.emplace_back("reason", run->reason);
    keys.insert(keys.end(), more.begin(), more.end());
    tool_.write_json(std::move(keys));
  } else {
    tool_.out() << result_name(result) << '\t' << show_word(word, machine.alphabet);
    if (run != nullptr && !request_.brief) {
      tool_.out() << filled("\tsteps={}\tstate={}\ttape={}", steps, state, joined(shown_tapes, " | "));
    }
    tool_.out() << '\n';
  }
  if (!is_endless || (tool_.json() && result == TmResult::kLoop)) return;
  tool_.out().flush();
  tool_.note(run->hint.empty() ? run->reason : run->reason + "; " + run->hint);
}

}  // namespace af::cli
