#include "libauto/turing/properties.hpp"
#include "tools/kinds/languages.hpp"
#include "tools/kinds/machine_answers.hpp"
#include "tools/kinds/turing_run.hpp"

namespace af::cli {
namespace {

Exit run_turing(Tool& tool, Loaded loaded, const RunRequest& request) {
  if (request.tree)
    throw Error(tr("a Turing machine has no tree of configurations here"),
                tr("'tmrun --diagram' draws its run"));
  TuringSession session(tool, std::get<TuringMachine>(std::move(loaded.object)), request.words,
                        {.trace = request.trace, .brief = true});
  request.words.for_each([&](std::string_view typed) { session.run_typed(typed); });
  return session.status();
}

std::vector<Fact> turing_facts(Tool& /*tool*/, const Loaded& loaded, const StatRequest& request) {
  refuse_finite_requests(loaded, request);
  if (request.transfer) throw Error(tr("{} does not apply to {}", "--transfer", kind_description(Kind::kTm)));
  const auto& machine = std::get<TuringMachine>(loaded.object);
  const auto property = [&](std::string key, Message label, Property which) {
    const Finding finding = check(machine, which);
    return Fact{std::move(key), label, finding.holds, finding.holds ? finding.reason : ""};
  };
  return {{"states", msg("states"), machine.states.size()},
          {"transitions", msg("transitions"), machine.moves.size()},
          {"alphabet", msg("alphabet"), machine.alphabet.list()},
          {"tape_alphabet", msg("tape alphabet"), machine.tape_alphabet.list()},
          {"blank", msg("blank"), machine.tape_alphabet[machine.blank]},
          {"tapes", msg("tapes"), machine.tapes},
          {"one_way", msg("one-way tape"), machine.one_way},
          property("deterministic", msg("deterministic"), Property::kDeterministic),
          property("complete", msg("complete"), Property::kComplete),
          property("empty", msg("empty"), Property::kEmpty),
          property("finite", msg("finite"), Property::kFinite),
          property("universal", msg("universal"), Property::kUniversal)};
}

}  // namespace

const Commands kTuringCommands{
    .run = run_turing, .facts = turing_facts, .compare = compare_any_languages, .words = list_language_words};

}  // namespace af::cli
