#include <algorithm>
#include <unistd.h>
#include <utility>

#include "libauto/core/text.hpp"
#include "libauto/object/regular.hpp"
#include "tools/cli/tool_state.hpp"

namespace af::cli {
namespace {

/// Whether what the symbols are may depend on those of another operand.
bool may_have_doubts(const Object& object) {
  return kind_of(object) == Kind::kGrammar || kind_of(object) == Kind::kRegex ||
         kind_of(object) == Kind::kEquations;
}

/// Only rules remember their place, so a machine's text can go, and with it much memory.
Loaded paired(Object object, const Source& source) {
  const bool keeps_text = may_have_doubts(object);
  return {std::move(object), keeps_text ? source : Source(source.name(), "")};
}

ReadOptions options_for(const Operand& operand, ReadOptions options, const Alphabet& known_symbols) {
  if (operand.is_expression) options.format = "regex";
  options.known_symbols = merged(options.known_symbols, known_symbols);
  return options;
}

template <class Convert>
auto converted(Loaded& loaded, Convert convert) {
  try {
    return convert(std::move(loaded.object));
  } catch (Error& error) {
    if (!error.is_undecided()) loaded.source.locate(error.diagnostic);
    throw;
  }
}

}  // namespace

std::vector<Operand>& Tool::operands() { return impl_->line.operands; }

Operand Tool::take_operand() {
  if (operands().empty()) return {"-"};
  Operand first = std::move(operands().front());
  operands().erase(operands().begin());
  return first;
}

void Tool::claim_standard_input() {
  if (std::exchange(impl_->standard_input_used, true)) {
    throw Error(tr("standard input is needed for two things"),
                tr("give one of them on the command line or in a file"));
  }
}

Source Tool::open(const Operand& operand) {
  if (operand.is_expression) return {"<expression>", operand.text};
  if (operand.text == "-") {
    const bool asked_for = std::ranges::find(impl_->arguments, "-") != impl_->arguments.end();
    if (!asked_for && isatty(STDIN_FILENO) != 0) throw NothingToRead();
    claim_standard_input();
  }
  return Source::from_file(operand.text);
}

Loaded Tool::load(const Operand& operand, const Alphabet& known_symbols) {
  return load(open(operand), options_for(operand, read_options(), known_symbols));
}

Loaded Tool::load(const Source& source, const ReadOptions& options) {
  std::vector<Diagnostic> warnings;
  const auto show_warnings = [&] {
    for (const Diagnostic& warning : warnings) warn(warning);
  };
  try {
    Loaded loaded = paired(read_object(source, options, warnings), source);
    show_warnings();
    impl_->sources.push_back(loaded.source);
    return loaded;
  } catch (const Error&) {
    show_warnings();
    throw;
  }
}

Loaded Tool::read() { return std::move(read_all(1, 1).front()); }

std::vector<Loaded> Tool::read_all(std::size_t least, std::size_t most) {
  std::vector<Operand> all = std::exchange(operands(), {});
  if (all.size() > most) {
    throw Error(tr("one operand too many: '{}'", shortened(all[most].text)),
                std::string(trimmed(usage_line(impl_->interface))));
  }
  if (all.size() + 1 == least) all.insert(all.begin(), {"-"});
  if (all.size() < least) throw NothingToRead();

  // An operand that reads cleanly as a machine is done. The others are read again, knowing all the symbols.
  std::vector<Loaded> loaded(all.size());
  std::vector<std::optional<Source>> again(all.size());
  std::vector<Alphabet> symbols(all.size());
  for (std::size_t at = 0; at < all.size(); ++at) {
    const Source source = open(all[at]);
    again[at] = source;
    if (all.size() == 1) break;
    try {
      std::vector<Diagnostic> warnings;
      loaded[at] = paired(read_object(source, options_for(all[at], read_options(), {}), warnings), source);
      symbols[at] = alphabet_of(loaded[at].object);
      if (warnings.empty() && !may_have_doubts(loaded[at].object)) again[at].reset();
    } catch (const Error&) {
      continue;
    }
  }
  for (std::size_t at = 0; at < all.size(); ++at) {
    const std::optional<Source>& source = again[at];
    if (!source) continue;
    Alphabet known;
    for (std::size_t other = 0; other < all.size(); ++other) {
      if (other != at) known = merged(known, symbols[other]);
    }
    loaded[at] = load(*source, options_for(all[at], read_options(), known));
  }
  return loaded;
}

Nfa Tool::nfa_of(Loaded loaded) {
  return converted(loaded, [&](Object object) { return to_nfa(std::move(object), budget()); });
}

Dfa Tool::dfa_of(Loaded loaded) {
  return converted(loaded, [&](Object object) { return to_dfa(std::move(object), budget()); });
}

}  // namespace af::cli
