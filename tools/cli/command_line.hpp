#pragma once

#include <string>
#include <vector>

#include "tools/cli/interface.hpp"
#include "tools/cli/tool.hpp"

namespace af::cli {

struct CommandLine {
  std::vector<Operand> operands;
  std::vector<std::string> options;  ///< their long names, in order
};

/// Sets the language from `--lang` or the locale, before anything can go wrong in it.
void choose_language(const std::vector<std::string>& arguments);
/// Gives the options of `interface` their values. Throws on bad usage.
CommandLine parse_command_line(const std::vector<std::string>& arguments, Interface& interface);
/// The options of readers and writers, from the values of the shared options.
ReadOptions read_options_of(const Interface& interface);
WriteOptions write_options_of(const Interface& interface);

}  // namespace af::cli
