#include "tools/cli/interface.hpp"

#include <algorithm>

#include "formats/format.hpp"
#include "libauto/core/text.hpp"

namespace af::cli {

const Option* Interface::find(std::string_view option) const {
  const auto found =
      std::find_if(options.begin(), options.end(), [&](const Option& own) { return own.name == option; });
  return found == options.end() ? nullptr : &*found;
}

Option& Interface::add(Option option) {
  if (!option.choices.empty()) option.choice = option.choices.front();
  for (Option& known : options) {
    if (known.name == option.name) return known = std::move(option);
  }
  return options.emplace_back(std::move(option));
}

std::vector<std::string> Interface::values_of(const Option& option) const {
  if (option.name == "lang") return languages();
  if (option.name != "from" && option.name != "to") return option.choices;
  const bool reading = option.name == "from";
  if (!reading && !output_formats.empty()) return output_formats;
  std::vector<std::string> names;
  for (const Format* format : formats()) {
    if (reading ? format->read != nullptr : format->write != nullptr) names.emplace_back(format->name);
  }
  if (!reading) names.emplace_back("text");
  std::sort(names.begin(), names.end());
  return names;
}

std::string Interface::help_of(const Option& option) const {
  if (option.name == "max-states") return tr(option.help, max_states);
  if (option.name == "max-steps") return tr(option.help, max_steps);
  return tr(option.help);
}

std::string Interface::help_with_values(const Option& option) const {
  const std::vector<std::string> values = values_of(option);
  return values.empty() ? help_of(option) : help_of(option) + " [" + joined(values, ", ") + "]";
}

std::string synopsis_of(const Option& option) {
  std::string text =
      option.letter != 0 ? filled("-{}, --{}", option.letter, option.name) : filled("--{}", option.name);
  return option.value_name.empty() ? text : text + " " + std::string(option.value_name);
}

void add_shared_options(Interface& interface) {
  const auto add = [&](Option option) {
    option.shared = true;
    interface.options.push_back(std::move(option));
  };
  add({"expression", 'e', "REGEX", msg("a regular expression, in the place of a file")});
  add({"output", 'o', "FILE",
       msg("write to this file, whole or not at all; its extension chooses the format")});
  add({"from", 'f', "FORMAT", msg("the format of the input, which its content tells otherwise")});
  add({"to", 't', "FORMAT", msg("the format of the output")});
  add({"json", 0, "", msg("answer in JSON, one object a line")});
  add({"alphabet", 0, "LIST", msg("add symbols to the alphabet: a,b")});
  add({"names", 0, "STYLE", msg("call new states after their 'sets', by 'letters', or by a prefix (q)")});
  add({"epsilon", 0, "NAME", msg("write the empty word like this")});
  add({"syntax", 0, "SYNTAX", msg("the syntax of regular expressions"), {"textbook", "posix"}});
  add({"labels",
       0,
       "HOW",
       msg("how to take the labels of JFLAP and AT&T files"),
       {"jflap", "symbols", "numeric"}});
  add({"symbols", 0, "FILE", msg("OpenFst's symbol table, to read or write")});
  add({"accept-by", 0, "HOW", msg("how a pushdown automaton accepts"), {"final-state", "empty-stack"}});
  add({"steps", 0, "", msg("show the worked solution on standard error")});
  add({"steps-to", 0, "FILE", msg("write the worked solution to a .txt, .md, .tex or .html file")});
  add({"max-states", 0, "N", msg("give up past this many states (default {})")});
  add({"max-steps", 0, "N", msg("give up past this many steps (default {})")});
  add({"lang", 0, "LANG", msg("the language of messages, by default the locale's")});
  add({"help", 'h', "", msg("show this help")});
  add({"help-as",
       0,
       "FORM",
       msg("print the manual page, or the completions for a shell"),
       {"man", "bash", "zsh", "fish"}});
  add({"version", 0, "", msg("show the version")});
}

}  // namespace af::cli
