#include <algorithm>

#include "formats/draft/draft.hpp"
#include "formats/table/delta_line.hpp"
#include "formats/table/outline.hpp"
#include "formats/table/readers.hpp"
#include "libauto/core/text.hpp"

namespace af::table {
namespace {

bool lists_moves(const Statement& definition) {
  return (definition.name == "δ" || definition.name == "Δ") &&
         text::inside(definition.value, '{').value_or("").starts_with('(');
}

class DeltaReader {
 public:
  explicit DeltaReader(Page& page) : page_(page) {}

  Object read() {
    add_listed_moves();
    for (const Line& line : page_.lines) {
      if (line.has_hash) continue;
      std::vector<Equation> equations = equations_of(line.text);
      if (equations.empty() && !begins_move(line.text)) equations = equations_of(from_first_move(line.text));
      if (equations.empty()) skip(line);
      for (std::size_t at = equations.size(); at-- > 1;) join(equations[at - 1], equations[at]);
      for (const Equation& equation : equations) add(equation);
    }
    Views sources;
    for (const Marked& row : outline_.rows) sources.push_back(row.name);
    StateNames states(sources, true);
    for (const std::string_view line : skipped_) {
      const Views words = text::split_outside(line, " \t,;");
      if (words.size() > 2 && (states.has(words.front()) || states.has(words.back()))) throw no_move(line);
    }
    attach_outputs(states);
    return build_machine(page_, outline_, states);
  }

 private:
  Error no_move(std::string_view text) const {
    return page_.error(text, tr("this is no move"), tr("write it as in 'δ(q0, a) = q1'"));
  }

  /// Of `δ(p,a) = δ(q,a) = r` and `δ(p,a) = q and δ(q,a) = r`.
  static void join(Equation& equation, const Equation& next) {
    const Views words = split_words(equation.value);
    if (words.empty()) equation.value = next.value;
    if (words.size() > 1 && (is_conjunction(words.back()) || words.back() == "|")) {
      equation.value = trimmed(equation.value.substr(0, words.back().data() - equation.value.data()));
    }
  }

  /// `Δ = {(p, a, q), …}`, or `Δ = {((p, a, Z), (q, AZ)), …}`.
  void add_listed_moves() {
    for (const Statement& definition : page_.definitions) {
      if (!lists_moves(definition)) continue;
      for (const std::string_view item : items_of(page_, definition.value)) {
        const Views parts = split_fields(text::inside(item, '(').value_or(""), ",");
        const auto left = parts.size() == 2 ? text::inside(parts[0], '(') : std::nullopt;
        if (!left && parts.size() != 3) throw no_move(item);
        const std::string_view arguments =
            left ? *left : std::string_view(parts[0].data(), parts[1].data() + parts[1].size());
        add({definition.typed_name, arguments, parts.back()});
      }
    }
    std::erase_if(page_.definitions, lists_moves);
  }

  /// A title or a caption has no sign of a move.
  void skip(const Line& line) {
    page_.check_skipped(line);
    const std::string_view core = trimmed(line.text);
    const bool is_signature = is_corner(split_words(core)[0]) && core.find("×") != std::string_view::npos;
    if (is_signature || (text::is_prose(core) && !begins_move(core))) return;
    if (core.find_first_of("(=") != std::string_view::npos || core.find("->") != std::string_view::npos ||
        core.find("→") != std::string_view::npos ||
        (!outline_.entries.empty() && !line.after_gap && split_words(core).size() > 2)) {
      throw no_move(core);
    }
    skipped_.push_back(core);
  }

  /// As in `(q1, a, R) (done)`.
  static bool is_aside(const Views& words) {
    return words.size() == 2 && words[0].starts_with('(') && words[1].size() > 4 &&
           text::inside(words[1], '(') && words[1].find_first_of(", ") == std::string_view::npos;
  }

  /// Without the punctuation, comment or remark after it.
  std::string_view value_of(const Equation& equation) const {
    std::string_view value = equation.value;
    const Views words = split_words(value);
    for (std::size_t at = 1; at < words.size(); ++at) {
      const auto offset = static_cast<std::size_t>(words[at].data() - value.data());
      const bool is_balanced = text::is_one_of(value[0], "({") ? text::group_size(value) > 0 : true;
      const bool is_remark = (value[offset - 2] == ' ' || text::is_one_of(words[at - 1].back(), ")}")) &&
                             at == 1 && !words[0].ends_with(',') &&
                             (text::is_prose(value.substr(offset)) || is_aside(words));
      const bool is_comment = (words[at] == "#" && at + 1 < words.size() && !head_move_named(words.back())) ||
                              words[at].starts_with("//") ||
                              (at == 1 && value[0] == '(' && (words[at] == "--" || words[at] == "%"));
      if (!is_balanced || !(is_remark || is_comment)) continue;
      value = value.substr(0, offset);
      break;
    }
    value = trimmed(value);
    if (value.size() > 1 && text::is_one_of(value.back(), ".&")) value.remove_suffix(1);
    if (!without_padding(value).empty()) value = without_padding(value);
    if (value.empty())
      throw page_.error(equation.value, tr("this move has no result"),
                        tr("write '∅' where there is no move"));
    return trimmed(value);
  }

  void add(const Equation& equation) {
    if (equation.arguments.empty()) throw no_move(equation.function);
    Views arguments = split_fields(equation.arguments, ",");
    if (arguments.size() == 1) arguments = split_fields(equation.arguments, ";");
    const std::string_view source = arguments[0];
    arguments.erase(arguments.begin());
    if (source.empty()) throw no_move(equation.arguments);
    const std::string_view value = value_of(equation);
    if (gives_output(equation.function)) {
      if (arguments.size() > 1) throw no_move(equation.arguments);
      if (arguments.empty()) outline_.outputs.emplace_back(source, value);
      if (!arguments.empty()) outputs_.push_back({source, arguments[0], value});
      return;
    }
    if (arguments.empty()) throw no_move(equation.arguments);
    if (outline_.entries.empty()) function_ = equation.function;
    const auto is_indexed = [](std::string_view name) {
      return name.ends_with('\'') || name.find_first_of("_\xE2") != std::string_view::npos;
    };
    if (equation.function != function_ && (is_indexed(function_) || is_indexed(equation.function))) {
      throw page_.error(equation.function,
                        tr("'{}' is another function than '{}'", equation.function, function_),
                        tr("keep one machine in a file"));
    }
    if (outline_.rows.empty() || outline_.rows.back().name != source) outline_.rows.push_back({source});
    for (const std::string_view symbol : symbols_in(page_, arguments[0])) {
      arguments[0] = symbol;
      outline_.entries.push_back({source, static_cast<std::uint32_t>(outline_.readings.size()), value});
      outline_.readings.push_back(arguments);
    }
  }

  /// Joins each `g(q, a) = x` to its `f(q, a) = p`.
  void attach_outputs(const StateNames& states) {
    if (outputs_.empty()) return;
    std::map<std::pair<std::uint32_t, std::string>, std::size_t> moves;
    for (std::size_t at = 0; at < outline_.entries.size(); ++at) {
      moves[{states.find(outline_.entries[at].source), name_of(outline_.readings[at][0])}] = at;
    }
    for (const auto& [source, symbol, output] : outputs_) {
      const auto move = moves.find({states.find(source), name_of(symbol)});
      if (move == moves.end()) throw page_.error(output, tr("this output belongs to no move"));
      std::optional<std::string_view>& known = outline_.entries[move->second].output;
      if (known && *known != output) throw page_.error(output, tr("this move already has an output"));
      known = output;
    }
  }

  Page& page_;
  Outline outline_;
  std::string_view function_;
  Views skipped_;
  std::vector<std::array<std::string_view, 3>> outputs_;
};

}  // namespace

bool is_delta(std::string_view head) {
  if (head.find('(') == std::string_view::npos) return false;
  const Page page(head);
  if (page.is_other_format) return false;
  return std::any_of(page.definitions.begin(), page.definitions.end(), lists_moves) ||
         std::any_of(page.lines.begin(), page.lines.end(), [](const Line& line) {
           // `d(a,b)` alone is rather a regex.
           return has_move(line.text) || (begins_move(line.text) && !text::is_letter(trimmed(line.text)[0]) &&
                                          line.text.find(',') != std::string_view::npos);
         });
}

Object read_delta(const Input& input) {
  Page page(input.text(), &input);
  return DeltaReader(page).read();
}

}  // namespace af::table
