#pragma once

#include <optional>
#include <vector>

#include "formats/file_sink.hpp"
#include "tools/cli/command_line.hpp"
#include "tools/cli/progress.hpp"

namespace af::cli {

/// Thrown where a tool would otherwise wait on a terminal for a file that nobody means to type.
struct NothingToRead {};

/// The state of a `Tool`, whose members are in tool.cpp, tool_input.cpp and tool_output.cpp.
struct Tool::Impl {
  explicit Impl(Interface declared) : interface(std::move(declared)), progress(interface.name) {}

  /// Writes to standard error, after what is already on its way to standard output.
  void tell(std::string_view text);
  void report(Diagnostic diagnostic, std::string_view severity);
  /// Refuses an output or a file of steps that could not be written, before the work is done.
  void check_destinations() const;
  /// Refuses a `-t`, or a picture for `-o`, where the answer was plain text that took no notice of it.
  void check_format_was_followed();
  void write_steps();

  Interface interface;
  CommandLine line;
  std::vector<std::string> arguments;
  bool standard_input_used = false;
  bool format_was_consulted = false;
  ReadOptions read_options;
  WriteOptions write_options;
  Naming naming;
  TerminalProgress progress;
  Budget budget;
  std::vector<Source> sources;
  std::optional<FileSink> out;
  std::optional<Document> steps;
};

}  // namespace af::cli
