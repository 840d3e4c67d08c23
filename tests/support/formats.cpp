#include "tests/support/formats.hpp"

namespace af::test {

const std::vector<std::string>& awkward_names() {
  static const std::vector<std::string> names = {
      "a b",  "a,b",  "{a,b}", "(p,q)", "a\\", "\"><b>", "$x_1%", "a|b",  "=1+1",  "#",     "# c",     "→",
      "->",   "ε",    "λ",     "eps",   "∅",   "{}",     "-",     "*q",   "0",     "01",    "on",      "no",
      "null", "~",    "1e3",   "it's",  "“q”", "a–b",    "q_0",   "q₀",   "a: b",  "[x]",   "&y",      "x/y",
      "a;b",  " pad", "状態",  "ñandú", "@0@", "<eps>",  "a\tb",  "a\nb", "**b**", "\\mid", "a\u00a0b"};
  return names;
}

std::string read_error(const std::string& text, const ReadOptions& options) {
  try {
    read_warnings(text, options);
  } catch (const Error& error) {
    return render_diagnostic(error.diagnostic, "error");
  }
  return "";
}

std::string read_warnings(const std::string& text, const ReadOptions& options) {
  std::vector<Diagnostic> warnings;
  read_object(Source("input", text), options, warnings);
  std::string shown;
  for (const Diagnostic& warning : warnings) shown += render_diagnostic(warning, "warning");
  return shown;
}

}  // namespace af::test
