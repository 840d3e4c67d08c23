#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "libauto/core/messages.hpp"

namespace af::cli {

/// An option, and its value once the command line is parsed.
struct Option {
  std::string_view name;
  char letter = 0;
  std::string_view value_name = {};  ///< "" for a flag. N is a number; a LIST may be given in parts
  Message help = {};
  std::vector<std::string> choices = {};
  bool shared = false;

  bool given = false;
  std::optional<std::string> text = {};
  std::optional<std::uint64_t> number = {};
  std::string choice = {};
};

struct Example {
  std::string_view command;
  Message what;
};

/// A tool's command line. The parser, the help, the manual page and the completions all come from it.
struct Interface {
  std::string_view name;
  std::string_view operands;
  Message summary;
  std::vector<Message> paragraphs = {};
  std::vector<Example> examples = {};
  std::deque<Option> options = {};               ///< a deque, since mains keep references into it
  std::vector<std::string> output_formats = {};  ///< if they are not those of objects
  std::uint64_t max_states = 0;
  std::uint64_t max_steps = 0;

  /// The option of that name, or null.
  const Option* find(std::string_view option) const;
  const Option& operator[](std::string_view option) const { return *find(option); }
  /// Adds an option; a tool's own replaces a shared one of the same name.
  Option& add(Option option);
  /// The values worth offering for an option.
  std::vector<std::string> values_of(const Option& option) const;
  std::string help_of(const Option& option) const;
  std::string help_with_values(const Option& option) const;
};

/// The options that every tool takes.
void add_shared_options(Interface& interface);

inline constexpr Message kExitStatuses = msg("0 done or yes, 1 no, 2 bad usage or input, 3 undecided.");

/// `-o, --output FILE`.
std::string synopsis_of(const Option& option);
/// The text of `--help-as`: `form` is `man`, `bash`, `zsh` or `fish`.
std::string help_as(const Interface& interface, std::string_view form);
/// The text of `--help`.
std::string help_text(const Interface& interface);
std::string usage_line(const Interface& interface);

}  // namespace af::cli
