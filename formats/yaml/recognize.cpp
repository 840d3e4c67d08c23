#include <algorithm>

#include "formats/yaml/kinds.hpp"
#include "formats/yaml/prepare.hpp"
#include "libauto/core/text.hpp"

// Tables, lists of moves, grammars and expressions have `key: value` lines too. What shows YAML is that the
// body of the object stands under a key, or that there is nothing but keys.
namespace af::yaml {
namespace {

struct KeyLine {
  std::string_view key;  ///< empty if the line has none
  std::string_view value;
};

std::string_view without_blanks(std::string_view text) {
  text = trimmed(text);
  while (text.starts_with("\u00A0")) text = trimmed(text.substr(2));
  return text;
}

KeyLine key_line(std::string_view line) {
  line = without_blanks(line);
  if (line.starts_with('|') || line.starts_with('$')) return {};  // a row of Markdown or LaTeX
  const std::size_t quoted = quoted_size(line);
  const std::size_t colon = line.find(':', quoted);
  if (colon == std::string_view::npos ||
      line.substr(quoted, colon - quoted).find('"') != std::string_view::npos)
    return {};
  const std::string_view after = line.substr(colon + 1);
  const std::string_view value = without_blanks(after);
  if (quoted > 0) {
    const std::size_t quote = first_character(line).size();
    return {line.substr(quote, quoted - 2 * quote), value};
  }
  if (value.starts_with('=') || value.starts_with(':')) return {};
  return {trimmed(line.substr(0, colon)), value.starts_with('#') ? "" : value};
}

bool is_among(std::string_view key, std::initializer_list<std::string_view> keys) {
  return std::find(keys.begin(), keys.end(), key) != keys.end();
}

bool is_body_key(std::string_view key) {
  return is_among(key, {"transitions", "rules", "expression", "equations", "pairs", "matrix", "table",
                        "statement", "solution"});
}

bool starts_value(std::string_view line) {
  line = without_blanks(line);
  return line == "-" || line.starts_with("- ") || line.starts_with("– ") || line.starts_with("? ") ||
         line.starts_with('[') || line.starts_with('{') || !key_line(line).key.empty();
}

std::vector<std::string_view> significant_lines(std::string_view head) {
  std::vector<std::string_view> lines;
  for (const std::string_view line : split(head, '\n')) {
    const std::string_view text = without_blanks(line);
    const bool is_frame =
        text == "---" || text == "..." || text.starts_with("```") || text.starts_with("%YAML");
    if (!text.empty() && !text.starts_with('#') && !text.starts_with("// ") && !is_frame)
      lines.push_back(line);
  }
  return lines;
}

/// JSON, or YAML in its manner. A set or a tuple of sets has no key.
bool starts_flow_mapping(const std::vector<std::string_view>& lines) {
  const std::string_view first = without_blanks(lines.front());
  if (!first.starts_with('{')) return false;
  const std::string_view inside = first.size() == 1 && lines.size() > 1 ? lines[1] : first.substr(1);
  const std::string_view key = key_line(inside).key;
  return !key.empty() && key.find_first_of("{}(),") == std::string_view::npos;
}

}  // namespace

bool looks_like_yaml(std::string_view head) {
  const std::vector<std::string_view> lines = significant_lines(head);
  if (lines.empty()) return false;
  if (starts_flow_mapping(lines)) return true;
  bool only_keys = true;
  bool has_known_key = false;
  bool has_yaml_value = false;
  bool has_text_list = false;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    const auto [key, value] = key_line(lines[at]);
    const bool has_body = at + 1 == lines.size() || starts_value(lines[at + 1]);
    if (is_body_key(key) && (value.empty() ? has_body : only_keys || starts_value(value))) return true;
    if (key == "kind" && value.starts_with("exercise")) return true;
    const bool is_item = at > 0 && without_blanks(lines[at]).starts_with("- ");
    only_keys = only_keys && (!key.empty() || is_item);
    has_known_key = has_known_key || (MachineDraft::is_key(key) && !is_free_key(key));
    has_yaml_value = has_yaml_value || is_item || value.starts_with('[') || value.starts_with('&') ||
                     (value.starts_with('{') && value.find(": ") != std::string_view::npos);
    has_text_list = has_text_list || value.find(',') != std::string_view::npos || value.starts_with('{');
  }
  return only_keys && has_known_key && (has_yaml_value || !has_text_list);
}

}  // namespace af::yaml
