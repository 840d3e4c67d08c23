#include "tools/cli/command_line.hpp"

#include <algorithm>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>
#include <charconv>
#include <cstdlib>

#include "libauto/core/text.hpp"

namespace af::cli {
namespace {

namespace options = boost::program_options;

std::string suggestion_among(std::string_view typed, const std::vector<std::string>& values) {
  Names names;
  for (const std::string& value : values) {
    if (typed.size() > 3 && value.starts_with(typed)) return value;
    names.intern(value);
  }
  return nearest_name(typed, names);
}

Error unknown_option(const std::string& typed, const Interface& interface) {
  std::vector<std::string> known;
  for (const Option& option : interface.options) known.push_back(filled("--{}", option.name));
  const std::string nearest = suggestion_among(typed.substr(0, typed.find('=')), known);
  return Error(tr("there is no option '{}'", shortened(typed)),
               nearest.empty() ? tr("'{} --help' lists the options; '--' ends them", interface.name)
                               : did_you_mean(nearest));
}

std::vector<options::option> split_arguments(const std::vector<std::string>& arguments,
                                             const Interface& interface) {
  if (arguments.empty()) return {};
  options::options_description description;
  for (const Option& option : interface.options) {
    const std::string names =
        std::string(option.name) + (option.letter != 0 ? std::string{',', option.letter} : "");
    description.add_options()(names.c_str(), new options::untyped_value(option.value_name.empty()));
  }
  const int style = options::command_line_style::unix_style ^ options::command_line_style::allow_guessing;
  try {
    return options::command_line_parser(arguments).options(description).style(style).run().options;
  } catch (const options::unknown_option& failure) {
    throw unknown_option(failure.get_option_name(), interface);
  } catch (const options::invalid_syntax& failure) {
    if (failure.kind() == options::invalid_syntax::extra_parameter) {
      throw Error(tr("the option '{}' takes no value", failure.get_option_name()));
    }
    throw Error(tr("the option '{}' needs a value", failure.get_option_name()));
  } catch (const options::error& failure) {
    throw Error(failure.what());
  }
}

void set_value(Option& option, const std::string& value, const Interface& interface) {
  option.text = option.value_name == "LIST" && option.text ? *option.text + "," + value : value;
  option.choice = value;
  if (option.value_name == "N") {
    std::uint64_t number = 0;
    const auto [end, failure] = std::from_chars(value.data(), value.data() + value.size(), number);
    if (failure != std::errc() || end != value.data() + value.size()) {
      throw Error(tr("the option '--{}' needs a whole number, not '{}'", option.name, shortened(value)));
    }
    option.number = number;
  }
  const std::vector<std::string> values = interface.values_of(option);
  if (!values.empty() && std::find(values.begin(), values.end(), value) == values.end()) {
    const std::string nearest = suggestion_among(value, values);
    throw Error(tr("the option '--{}' does not take '{}'", option.name, shortened(value)),
                nearest.empty() ? tr("it takes {}", joined(values, ", ")) : did_you_mean(nearest));
  }
}

/// `a,b`, `a b` or `{a, b}`; a backslash makes the next character part of a symbol.
Alphabet parse_symbols(std::string_view list) {
  if (list.size() >= 2 && list.front() == '{' && list.back() == '}' && list != "{,}")
    list = list.substr(1, list.size() - 2);
  const std::string text = composed(list) + ",";
  Alphabet alphabet;
  std::string symbol;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\\' && at + 2 < text.size()) {
      symbol += text[++at];
    } else if (text[at] != ',' && text[at] != ' ') {
      symbol += text[at];
    } else {
      if (!symbol.empty() && !spells_empty_word(symbol)) alphabet.intern(symbol);
      symbol.clear();
    }
  }
  return alphabet;
}

Labels labels_of(const Interface& interface) {
  const std::string& labels = interface["labels"].choice;
  if (labels == "jflap") return Labels::kJflap;
  if (labels == "symbols") return Labels::kSymbols;
  return labels == "numeric" ? Labels::kNumeric : Labels::kDefault;
}

RegexSyntax syntax_of(const Interface& interface) {
  return interface["syntax"].choice == "posix" ? RegexSyntax::kPosix : RegexSyntax::kTextbook;
}

}  // namespace

void choose_language(const std::vector<std::string>& arguments) {
  for (const char* variable : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
    const char* value = std::getenv(variable);
    if (value == nullptr || *value == '\0') continue;
    const std::string_view locale = value;
    set_language(locale.substr(0, locale.find_first_of("_.@-")));
    break;
  }
  constexpr std::string_view kJoined = "--lang=";
  for (std::size_t at = 0; at < arguments.size() && arguments[at] != "--"; ++at) {
    if (arguments[at] == "--lang" && at + 1 < arguments.size()) set_language(arguments[at + 1]);
    if (arguments[at].starts_with(kJoined)) set_language(arguments[at].substr(kJoined.size()));
  }
}

CommandLine parse_command_line(const std::vector<std::string>& arguments, Interface& interface) {
  CommandLine line;
  for (const options::option& parsed : split_arguments(arguments, interface)) {
    const std::string value = parsed.value.empty() ? "" : parsed.value.front();
    if (parsed.string_key.empty() || parsed.string_key == "expression") {
      line.operands.push_back({value, !parsed.string_key.empty()});
    }
    for (Option& option : interface.options) {
      if (option.name != parsed.string_key) continue;
      line.options.push_back(parsed.string_key);
      option.given = true;
      if (!option.value_name.empty()) set_value(option, value, interface);
    }
  }
  return line;
}

ReadOptions read_options_of(const Interface& interface) {
  ReadOptions options;
  options.format = interface["from"].choice;
  options.alphabet = parse_symbols(interface["alphabet"].text.value_or(""));
  options.known_symbols = options.alphabet;
  if (interface["syntax"].given) options.syntax = syntax_of(interface);
  options.labels = labels_of(interface);
  if (const Option& accept_by = interface["accept-by"]; accept_by.given) {
    options.accept_by = accept_by.choice == "empty-stack" ? AcceptBy::kEmptyStack : AcceptBy::kFinalState;
  }
  options.symbols_file = interface["symbols"].choice;
  return options;
}

WriteOptions write_options_of(const Interface& interface) {
  return {interface["epsilon"].choice, syntax_of(interface), labels_of(interface),
          interface["symbols"].choice};
}

}  // namespace af::cli
