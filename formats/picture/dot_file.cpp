#include "formats/picture/dot_file.hpp"

#include <algorithm>

#include "formats/document/escape.hpp"
#include "formats/exchange/dot.hpp"
#include "formats/io.hpp"
#include "formats/picture/dot_writer.hpp"
#include "libauto/core/text.hpp"
#include "libauto/explain/machine_diagram.hpp"

namespace af {
namespace {

constexpr std::string_view kCarriedMark =
    "\n// aftools reads this description, and checks the graph against it.\n";
constexpr std::string_view kCarriedLine = "// ";
constexpr std::string_view kEpsilonKey = "  epsilon=\"";

/// Whether a reader of labels gets the name back: it has nothing that is escaped, trimmed or in `separators`.
bool survives_in_label(const std::string& name, std::string_view separators) {
  return !name.empty() && name.size() < 1000 && trimmed(name) == name && printable(name) == name &&
         name.find_first_of("\\\"&|<>") == std::string::npos &&
         name.find_first_of(separators) == std::string::npos;
}

bool are_plain_symbols(const Alphabet& symbols) {
  const std::vector<std::string> names = symbols.list();
  return std::all_of(names.begin(), names.end(), [](const std::string& name) {
    return survives_in_label(name, ",/{} ") && !spells_empty_word(name);
  });
}

const Alphabet* outputs_of(const Object& object) {
  if (const auto* mealy = std::get_if<Mealy>(&object)) return &mealy->outputs;
  if (const auto* moore = std::get_if<Moore>(&object)) return &moore->outputs;
  return nullptr;
}

bool labels_suffice(const Object& object, const WriteOptions& options) {
  const Kind kind = kind_of(object);
  const Alphabet* outputs = outputs_of(object);
  if (kind != Kind::kDfa && kind != Kind::kNfa && kind != Kind::kBuchi && outputs == nullptr) return false;
  if (!options.epsilon.empty() && options.epsilon != "ε" && options.epsilon != "λ") return false;
  if (!are_plain_symbols(alphabet_of(object)) || (outputs != nullptr && !are_plain_symbols(*outputs)))
    return false;
  const std::vector<std::string> states = states_of(object)->list();
  return std::all_of(states.begin(), states.end(), [&](const std::string& name) {
    return survives_in_label(name, kind == Kind::kMoore ? "{} " : "");
  });
}

void write_graph(const Object& object, const std::string& epsilon, bool carried, Sink& out) {
  DotOptions dot{.records = kind_of(object) == Kind::kMoore};
  dot.attributes.emplace_back("kind", kind_name(kind_of(object)));
  if (!carried) {
    dot.attributes.emplace_back("alphabet", joined(alphabet_of(object).list(), ", "));
    if (const Alphabet* outputs = outputs_of(object))
      dot.attributes.emplace_back("outputs", joined(outputs->list(), ", "));
  } else if (!epsilon.empty()) {
    dot.attributes.emplace_back("epsilon", epsilon);
  }
  write_dot(diagram_of(object, epsilon), dot, out);
}

/// The lines that draw states and moves, sorted. The others only set the style, and may be edited.
std::vector<std::string_view> drawn_lines(std::string_view graph) {
  std::vector<std::string_view> lines;
  for (const std::string_view line : split(graph, '\n')) {
    if (line.find("label=") != std::string_view::npos || line.find("->") != std::string_view::npos) {
      lines.push_back(trimmed(line));
    }
  }
  std::sort(lines.begin(), lines.end());
  return lines;
}

std::string epsilon_in(std::string_view graph) {
  const std::size_t key = graph.find(kEpsilonKey);
  if (key == std::string_view::npos) return {};
  graph.remove_prefix(key + kEpsilonKey.size());
  graph = graph.substr(0, graph.find("\";\n"));
  std::string name;
  for (std::size_t at = 0; at < graph.size(); ++at) {
    if (graph[at] == '\\' && at + 1 < graph.size()) ++at;
    name += graph[at];
    if (graph.substr(at).starts_with("&amp;")) at += 4;
  }
  return name;
}

}  // namespace

void write_dot_file(const Object& object, const WriteOptions& options, Sink& out) {
  const bool carried = !labels_suffice(object, options);
  const std::string yaml = carried ? write_object(object, "yaml") : "";
  write_graph(object, options.epsilon, carried, out);
  if (!carried) return;
  out << kCarriedMark;
  for (const std::string_view line : split(yaml, '\n')) {
    if (!line.empty()) out << kCarriedLine << line << '\n';
  }
}

Object read_dot_file(const Input& input) {
  const std::size_t mark = input.text().find(kCarriedMark);
  if (mark == std::string_view::npos) return read_dot(input);
  const std::string_view graph = input.text().substr(0, mark);
  const std::string_view where = trimmed(input.text().substr(mark, kCarriedMark.size()));
  std::string yaml;
  for (const std::string_view line : split(input.text().substr(mark + kCarriedMark.size()), '\n')) {
    if (line.starts_with(kCarriedLine)) yaml.append(line.substr(kCarriedLine.size())).append("\n");
  }

  Object object;
  StringSink redrawn;
  try {
    object = read_object(std::move(yaml), {.format = "yaml"});
    write_graph(object, epsilon_in(graph), true, redrawn);
  } catch (const Error& error) {
    throw input.error(where,
                      tr("the description in these comments cannot be read: {}", error.diagnostic.message));
  }
  const std::string expected = composed(redrawn.take());
  if (drawn_lines(graph) != drawn_lines(expected)) {
    throw input.error(where, tr("the graph is no longer the one that these comments describe"),
                      tr("save the comments without '// ' as a YAML file, and make the change there"));
  }
  return object;
}

}  // namespace af
