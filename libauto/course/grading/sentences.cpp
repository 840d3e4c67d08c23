#include "libauto/course/grading/sentences.hpp"

#include "libauto/core/text.hpp"
#include "libauto/course/grading/own_run.hpp"

namespace af::grading {
namespace {

std::string describe_output(const WrongOutput& wrong, Kind kind, const Alphabet& symbols) {
  const std::string input = quoted_word(wrong.input, symbols);
  if (!wrong.expected)
    return tr("It has an output for the input {}, but it should have no move there.", input);
  const std::string expected = quoted_word(*wrong.expected, {});
  if (!wrong.written && kind == Kind::kTm) {
    return wrong.expected->empty() ? tr("On the input {} it gets stuck, rejects or loops, but it should "
                                        "finish with a blank tape.",
                                        input)
                                   : tr("On the input {} it gets stuck, rejects or loops, but it should "
                                        "finish with {} on the tape.",
                                        input, expected);
  }
  if (!wrong.written) return tr("On the input {} it gets stuck, but it should write {}.", input, expected);
  return tr("On the input {} it writes {}, but it should write {}.", input, quoted_word(*wrong.written, {}),
            expected);
}

std::string describe_direction(const Findings& found) {
  if (found.missing && found.extra)
    return tr(
        "Its language is neither too small nor too large: it both lacks right words and has wrong ones.");
  if (found.is_exact) {
    return found.missing ? tr("Its language is too small: all its words are right, but some are missing.")
                         : tr("Its language is too large: it has all the right words, and others too.");
  }
  return found.missing ? tr("Its language seems too small: no word that was tried is wrongly accepted.")
                       : tr("Its language seems too large: no word that was tried is wrongly rejected.");
}

/// Of a machine that never reads its blank: a symbol that it reads and that can never be on the tape, or else
/// the B of the textbooks, which it may also write to erase a cell. kNone if there is none.
Symbol likely_blank(const TuringMachine& machine) {
  std::vector<bool> read(machine.tape_alphabet.size()), written(read.size());
  for (const TmMove& move : machine.moves) {
    for (std::size_t tape = 0; tape < machine.tapes; ++tape) {
      read[move.read[tape]] = true;
      if (move.write[tape] != move.read[tape]) written[move.write[tape]] = true;
    }
  }
  Symbol likely = kNone;
  for (Symbol symbol = 0; symbol < read.size() && !read[machine.blank]; ++symbol) {
    const std::string& name = machine.tape_alphabet[symbol];
    if (!read[symbol] || symbol == machine.other || machine.alphabet.contains(name)) continue;
    if (name == "B" || (likely == kNone && !written[symbol])) likely = symbol;
  }
  return likely;
}

void describe_slips(const Object& answer, const Findings& found, const Alphabet& symbols, Sentences& out) {
  for (const std::string& symbol : found.extra.value_or(Spelling())) {
    if (symbols.contains(symbol)) continue;
    out.push_back(tr("'{}' is not a symbol of the alphabet {{{}}}.", shortened(symbol),
                     shortened(joined(symbols.list(), ", "))));
    break;
  }
  if (found.only_empty_word) {
    out.push_back(found.is_exact ? tr("Only the empty word is wrong.")
                                 : tr("Of the words tried, only the empty word is wrong."));
  }
  if (found.swapped) out.push_back(tr("Accepting and rejecting are swapped."));
  const auto* machine = std::get_if<TuringMachine>(&answer);
  if (const Symbol blank = machine != nullptr ? likely_blank(*machine) : kNone; blank != kNone) {
    // An edit that happens to repair such a machine points away from the fault.
    out.push_back(
        tr("It reads '{0}', which is no input symbol, and never the blank '{1}'. If '{0}' is meant as the "
           "blank, write '{1}' for it.",
           shortened(machine->tape_alphabet[blank]), shortened(machine->tape_alphabet[machine->blank])));
  } else if (found.repair && !found.repair->hint.empty()) {
    out.push_back(found.repair->hint);
  }
}

}  // namespace

std::string quoted_word(const Spelling& word, const Alphabet& symbols) {
  constexpr std::size_t kMostCharacters = 200;
  return word.empty() ? "ε" : "'" + shortened(show_word(word, symbols), kMostCharacters) + "'";
}

std::string agreement(const Alphabet& symbols, std::uint64_t length, std::uint64_t longer_words) {
  const std::string listed = shortened(joined(symbols.list(), ", "));
  if (longer_words < 2)
    return tr("No difference was found on the words over {{{}}} up to length {}. That is no proof.", listed,
              length);
  return tr(
      "No difference was found on the words over {{{}}} up to length {}, nor on {} longer ones. That is no "
      "proof.",
      listed, length, longer_words);
}

std::string no_result_on(const Spelling& word, const Alphabet& symbols) {
  return tr("The run on {} did not end within the budget; it may never end. --max-steps raises the budget.",
            quoted_word(word, symbols));
}

std::string could_not_check(const Error& error) {
  const Diagnostic& diagnostic = error.diagnostic;
  return tr("It could not be checked: {}.",
            diagnostic.hint.empty() ? diagnostic.message : diagnostic.message + "; " + diagnostic.hint);
}

std::string wrong_kind_of_answer(Kind given, const std::vector<Kind>& asked) {
  if (asked.size() == 1)
    return tr("It is {}, but the exercise asks for {}.", kind_description(given), kind_description(asked[0]));
  std::vector<std::string> names;
  names.reserve(asked.size());
  for (const Kind kind : asked) names.push_back(tr(kind_description(kind)));
  return tr("It is {}, but the exercise asks for one of these: {}.", kind_description(given),
            joined(names, ", "));
}

std::string describe_flaw(const Flaw& flaw, FeedbackLevel level) {
  const std::string name = flaw.requirement.name();
  if (!flaw.finding.holds) return tr("Whether it meets the requirement '{}' cannot be decided.", name);
  if (level != FeedbackLevel::kHints) return tr("It does not meet the requirement '{}'.", name);
  return tr("It does not meet the requirement '{}': {}.", name, shortened(flaw.finding.reason, 400));
}

void describe_difference(const Object& answer, const Findings& found, const Exercise& exercise,
                         Sentences& out, const Budget& limits) {
  const Alphabet& symbols = exercise.alphabet;
  if (exercise.feedback == FeedbackLevel::kVerdict) {
    out.push_back(found.output ? tr("Its output is not always right.")
                               : tr("Its language is not the one asked for."));
    return;
  }
  const auto add = [&](std::string sentence, const Spelling& word) {
    out.push_back(std::move(sentence));
    for (std::string& line : own_run(answer, word, limits)) out.push_back(std::move(line));
  };
  if (found.missing)
    add(tr("It rejects {}, which it should accept.", quoted_word(*found.missing, symbols)), *found.missing);
  if (found.extra)
    add(tr("It accepts {}, which it should reject.", quoted_word(*found.extra, symbols)), *found.extra);
  if (const auto* machine = std::get_if<TuringMachine>(&answer);
      machine != nullptr && found.extra && members(machine->accepting).empty())
    out.push_back(tr("It has no accepting state, so it accepts every word on which it halts."));
  if (found.output) {
    add(describe_output(*found.output, kind_of(answer), symbols), found.output->input);
  } else if (found.missing || found.extra) {
    out.push_back(describe_direction(found));
  } else {
    out.push_back(
        tr("It is right on all the sample words of this sealed exercise, but wrong on some other word."));
  }
  if (exercise.feedback == FeedbackLevel::kHints) describe_slips(answer, found, symbols, out);
}

}  // namespace af::grading
