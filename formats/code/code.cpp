// The code of a Moore machine as a table with the columns i, β, ϑ, μ and φ. Lines such as `alphabet: a, b`
// give the names that its numbers stand for.
#include "libauto/transducer/code.hpp"

#include <algorithm>

#include "formats/all.hpp"
#include "formats/code/read.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

void write_code_names(std::string_view key, const Names& names, const Names& by_default, Sink& out) {
  if (names == by_default) return;
  std::vector<std::string> items = names.list();
  for (std::string& item : items) {
    const auto is_plain = [](char c) { return text::is_letter(c) || text::is_digit(c); };
    if (item.empty() || !std::all_of(item.begin(), item.end(), is_plain)) item = text::in_quotes(item);
  }
  out << key << ": " << joined(items, ", ") << '\n';
}

void write_code(const Object& object, const WriteOptions& /*options*/, Sink& out) {
  const auto* moore = std::get_if<Moore>(&object);
  if (moore == nullptr) {
    Error error = cannot_hold("code", kind_of(object));
    if (kind_of(object) == Kind::kMealy)
      error.diagnostic.hint = tr("'afop to-moore' makes a Moore machine of it");
    throw Error(error);
  }
  const Encoding encoding = encode(*moore);
  const Code& code = encoding.code;
  const std::size_t width = std::to_string(std::max<std::size_t>(code.rows.size(), code.inputs)).size() + 2;
  const auto write_row = [&](const std::vector<std::string>& cells) {
    for (std::size_t at = 0; at + 1 < cells.size(); ++at) out << padded(cells[at], width);
    out << cells.back() << '\n';
  };
  const auto cell = [](std::size_t value) { return value == 0 ? "-" : std::to_string(value); };
  write_row({"i", "β", "ϑ", "μ", "φ"});
  for (std::size_t at = 0; at < code.rows.size(); ++at) {
    const CodeRow& row = code.rows[at];
    write_row({cell(at + 1), cell(row.beta), cell(row.theta), cell(row.mu), cell(row.phi)});
  }
  const std::size_t states = encoding.states.size();
  if (moore->moves.size() != states * code.inputs) {
    out << filled("n = {}, r = {}, s = {}\n", code.inputs, states - 1, code.rows.size() - states);
  }
  const Moore unnamed = decode(code);
  write_code_names("states", moore->states.select(encoding.states), unnamed.states, out);
  write_code_names("alphabet", moore->alphabet, unnamed.alphabet, out);
  write_code_names("outputs", merged(moore->outputs.select(encoding.outputs), moore->outputs),
                   unnamed.outputs, out);
}

}  // namespace

const Format kCodeFormat{.name = "code",
                         .extensions = "",
                         .recognizes = code::recognizes,
                         .read = code::read,
                         .write = write_code};

}  // namespace af
