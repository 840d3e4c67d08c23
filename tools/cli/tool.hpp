#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/io.hpp"
#include "formats/value.hpp"
#include "libauto/core/budget.hpp"
#include "libauto/explain/document.hpp"

namespace af::cli {

/// The exit statuses.
enum class Exit { kYes = 0, kNo = 1, kError = 2, kUndecided = 3 };
inline Exit exit_for(bool yes) { return yes ? Exit::kYes : Exit::kNo; }

/// Something on the command line that is no option: a file, "-", a word, or the text of a `-e`.
struct Operand {
  std::string text;
  bool is_expression = false;
};

/// An object, and the text it came from (only the name, of a large machine).
struct Loaded {
  Object object;
  Source source;
};

/// What all tools share: options, help, input, output, steps, diagnostics and exit statuses.
/// A main declares its own options, whose values are there once `run` calls its body.
class Tool {
 public:
  /// `operands` is as the usage line shows them: "[FILE]".
  Tool(std::string_view name, std::string_view operands, Message summary);
  ~Tool();

  /// A paragraph of help after the summary.
  void describe(Message paragraph);
  /// For the end of the help. A test runs it, in a folder that holds a copy of examples/.
  void example(std::string_view command, Message what);
  const bool& flag(std::string_view name, Message help);
  const std::optional<std::string>& text(std::string_view name, std::string_view value_name, Message help);
  const std::optional<std::uint64_t>& number(std::string_view name, Message help);
  /// One of `choices`; the first if the option is not given.
  const std::string& choice(std::string_view name, std::vector<std::string> choices, Message help);
  /// The values that `-t` takes in this tool, if they are not the formats of objects.
  void output_formats(std::vector<std::string> names);
  void default_budget(std::uint64_t max_states, std::uint64_t max_steps);

  /// Parses the command line, calls `body`, finishes the output, and turns an error into its status.
  /// The body returns an `Exit` or nothing. An `-o` file is written unless the body throws.
  template <class Body>
  int run(int argc, char** argv, Body body) {
    return run_body(argc, argv, [&] {
      if constexpr (std::is_void_v<decltype(body())>) {
        body();
        return Exit::kYes;
      } else {
        return body();
      }
    });
  }

  /// The long names of the options given, in their order.
  const std::vector<std::string>& options_given() const;
  bool given(std::string_view option) const;
  Budget& budget();
  const Naming& naming() const;
  bool json() const;
  const ReadOptions& read_options() const;
  const WriteOptions& write_options() const;
  /// The values of `-t` and `-o`, or "".
  const std::string& output_format() const;
  const std::string& output_path() const;

  /// The operands not yet taken; a main may take or change them.
  std::vector<Operand>& operands();
  /// Takes the next operand; "-" if none is left.
  Operand take_operand();
  /// The text of an operand, unparsed. Prints the usage rather than wait on a terminal unasked.
  Source open(const Operand& operand);
  /// Throws if standard input is already spoken for.
  void claim_standard_input();
  /// Reads an operand and shows its warnings. `known_symbols` settle doubts about its symbols.
  Loaded load(const Operand& operand, const Alphabet& known_symbols = {});
  Loaded load(const Source& source, const ReadOptions& options);
  /// Reads the one operand left, or standard input; more are an error.
  Loaded read();
  /// Reads all operands left, of which there must be `least` to `most`; standard input makes up for one.
  /// Each is read knowing the others' symbols.
  std::vector<Loaded> read_all(std::size_t least, std::size_t most);
  Nfa read_nfa() { return nfa_of(read()); }
  Dfa read_dfa() { return dfa_of(read()); }
  /// `to_nfa` and `to_dfa`, with errors that point into the file.
  Nfa nfa_of(Loaded loaded);
  Dfa dfa_of(Loaded loaded);

  /// Standard output, or the `-o` file.
  Sink& out();
  /// Writes the result in the format that `-t` or the extension of `-o` asks for, else the kind's own.
  void write(const Object& object);
  /// Writes a tree or graph as the picture that `-t` or `-o` asks for, else as text.
  void write(const Diagram& diagram);
  /// Writes a document as the page that `-t` or `-o` asks for, else as text.
  void write(const Document& document);
  /// Whether `-t` or `-o` asks for a picture, so that no text may go to `out()`.
  bool wants_picture() const;
  /// One JSON object on a line.
  void write_json(Value::Map answer);

  /// The worked solution to add to, or null without `--steps` and `--steps-to`. It is written at the end.
  Document* steps();

  void warn(const Diagnostic& warning);
  /// "TOOL: note: …" on standard error.
  void note(const std::string& message);

 private:
  Exit start(const std::vector<std::string>& arguments, const std::function<Exit()>& body);
  int run_body(int argc, char** argv, const std::function<Exit()>& body);

  struct Impl;
  std::unique_ptr<Impl> impl_;
};

}  // namespace af::cli
