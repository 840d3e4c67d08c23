#include "formats/exchange/dot.hpp"

#include <algorithm>

#include "formats/draft/draft.hpp"
#include "formats/exchange/dot_graph.hpp"
#include "formats/text/lexing.hpp"
#include "formats/text/symbols.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace exchange {
namespace {

std::string_view value_of(const DotAttributes& attributes, std::string_view key) {
  const auto found = attributes.find(key);
  return found == attributes.end() ? std::string_view() : found->second.text;
}

/// What Graphviz shows for a label: its fields if it is a record, else one text. Line breaks become LF.
std::vector<std::string> shown(const DotText& label, bool is_record) {
  std::vector<std::string> fields(1);
  for (std::string_view rest = label.text; !rest.empty();) {
    std::size_t size = 1;
    const char c = rest.front();
    const std::size_t entity_end = c == '&' ? rest.substr(0, 12).find(';') : std::string_view::npos;
    const auto entity = entity_end == std::string_view::npos
                            ? std::nullopt
                            : text::html_entity(rest.substr(1, entity_end - 1));
    if (entity) {
      fields.back() += *entity;
      size = entity_end + 1;
    } else if (c == '\\' && rest.size() > 1 && !label.is_html) {
      fields.back() += text::is_one_of(rest[1], "nlr") ? '\n' : rest[1];
      size = 2;
    } else if (c == '<' && (label.is_html || is_record)) {  // a tag, or a record's port
      size = std::min(rest.find('>'), rest.size() - 1) + 1;
      if (ascii_lower(rest.substr(0, 3)) == "<br") fields.back() += '\n';
    } else if (is_record && c == '|') {
      fields.emplace_back();
    } else if (!is_record || (c != '{' && c != '}')) {
      fields.back() += c;
    }
    rest.remove_prefix(size);
  }
  for (std::string& field : fields) field = std::string(trimmed(field));
  return fields;
}

/// The place of the slash between input and output, or npos.
std::size_t output_slash(std::string_view label) { return label.find('/', 1); }

class DotReader {
 public:
  explicit DotReader(const Input& input) : input_(input), graph_(parse_dot(input)), machine_(input) {}

  Object read() {
    if (const auto kind = graph_.attributes.find("kind"); kind != graph_.attributes.end()) {
      machine_.set({"kind", kind->second.where}, {{kind->second.text, kind->second.where}});
      is_ours_ = true;
    }
    for (const char* key : {"alphabet", "outputs"}) {
      const auto found = graph_.attributes.find(key);
      if (found == graph_.attributes.end() || !is_ours_) continue;
      const std::string names = shown(found->second, false).front();
      Tokens tokens;
      for (const std::string_view name : pieces(names)) tokens.emplace_back(name, found->second.where);
      machine_.set({key, found->second.where}, tokens);
    }
    find_pointers();
    if (!is_ours_) guess_kind();
    read_states();
    for (const DotGraph::Arrow& arrow : graph_.arrows) read_arrow(arrow);
    if (!machine_.has("start")) {
      throw input_.error(graph_.where, tr("there is no start state"),
                         tr("draw an arrow from a node '__start0' to it"));
    }
    return machine_.finish();
  }

 private:
  /// The nodes that only hold the arrow into a start state: `__start0`, or invisible ones.
  void find_pointers() {
    for (std::uint32_t index = 0; index < graph_.nodes.size(); ++index) {
      const DotAttributes& attributes = graph_.nodes[index].attributes;
      const std::string_view shape = value_of(attributes, "shape");
      is_pointer_.push_back(shape == "point" || shape == "none" || shape.starts_with("plain") ||
                            value_of(attributes, "style").starts_with("invis") ||
                            trimmed(graph_.ids[index]).empty());
    }
    for (const DotGraph::Arrow& arrow : graph_.arrows) {
      is_pointer_[arrow.target] = false;
      const std::string_view label = value_of(arrow.attributes, "label");
      if (!trimmed(label).empty() && ascii_lower(trimmed(label)) != "start")
        is_pointer_[arrow.source] = false;
    }
    for (std::uint32_t index = 0; index < graph_.nodes.size(); ++index) {
      if (graph_.ids[index].starts_with("__start")) is_pointer_[index] = true;
    }
  }

  bool accepts(const DotGraph::Node& node) const {
    const std::string_view shape = value_of(node.attributes, "shape");
    return shape == "doublecircle" || shape == "doubleoctagon" ||
           value_of(node.attributes, "peripheries") == "2";
  }

  std::string label_of(const DotGraph::Arrow& arrow) const {
    const auto label = arrow.attributes.find("label");
    return label == arrow.attributes.end() ? "" : shown(label->second, false).front();
  }

  void guess_kind() {
    bool all_records = true;
    bool any_accepts = false;
    for (std::uint32_t index = 0; index < graph_.nodes.size(); ++index) {
      if (is_pointer_[index]) continue;
      const DotAttributes& attributes = graph_.nodes[index].attributes;
      all_records =
          all_records && attributes.contains("label") && shown(attributes.at("label"), true).size() == 2;
      any_accepts = any_accepts || accepts(graph_.nodes[index]);
    }
    std::size_t moves = 0;
    std::size_t with_output = 0;
    std::string_view where;
    for (const DotGraph::Arrow& arrow : graph_.arrows) {
      if (is_pointer_[arrow.source]) continue;
      ++moves;
      const std::string label = label_of(arrow);
      const bool has_arrow =
          label.size() > 3 && (label.find("→") != std::string::npos || label.find("->") != std::string::npos);
      if (output_slash(label) == std::string::npos && !has_arrow) continue;
      ++with_output;
      where = arrow.attributes.at("label").where;
    }
    if (all_records && !graph_.nodes.empty()) {
      machine_.set_kind(Kind::kMoore);
    } else if (with_output > 0 && !any_accepts) {
      machine_.set_kind(Kind::kMealy);
    } else if (with_output > 0 && with_output == moves) {
      throw input_.error(where,
                         tr("these arrows have outputs, or work a stack or a tape, but some states accept"),
                         tr("add 'kind=nfa' to the graph if the labels are symbols, or 'kind=mealy'"));
    }
  }

  void read_states() {
    const bool is_moore = machine_.kind() == Kind::kMoore;
    std::vector<std::vector<std::string>> labels;
    Names distinct;
    bool labels_name_states = true;
    for (std::uint32_t index = 0; index < graph_.nodes.size(); ++index) {
      const auto label = graph_.nodes[index].attributes.find("label");
      const bool has_label = label != graph_.nodes[index].attributes.end() && label->second.text != "\\N";
      labels.push_back(has_label ? shown(label->second, is_moore) : std::vector{graph_.ids[index]});
      if (is_pointer_[index]) continue;
      labels_name_states =
          labels_name_states && !labels.back().front().empty() && !distinct.contains(labels.back().front());
      distinct.intern(labels.back().front());
    }
    for (std::uint32_t index = 0; index < graph_.nodes.size(); ++index) {
      names_.push_back(labels_name_states ? labels[index].front() : graph_.ids[index]);
      if (is_pointer_[index]) continue;
      const Token state(names_.back(), graph_.nodes[index].where);
      machine_.add_row(state);
      if (is_moore && labels[index].size() == 2) machine_.set_output(state, {labels[index][1], state.where});
      if (accepts(graph_.nodes[index]) && !is_moore && machine_.kind() != Kind::kMealy)
        machine_.add_accept(state);
    }
  }

  /// The labels that one arrow joins. Others' symbols may hold commas: `ACK(V,V,0)`.
  std::vector<std::string_view> pieces(std::string_view label) const {
    std::vector<std::string_view> found;
    for (std::string_view line : split(label, '\n')) {
      line = trimmed(line);
      if (line.size() > 1 && line.ends_with(',')) line.remove_suffix(1);
      std::vector<std::string_view> parts = is_ours_ ? split(line, ',') : text::split_outside(line, ",");
      const bool is_list = std::all_of(parts.begin(), parts.end(), [&](std::string_view part) {
        const bool lacks_output =
            machine_.kind() == Kind::kMealy && output_slash(part) == std::string_view::npos;
        return !trimmed(part).empty() && (is_ours_ || !lacks_output);
      });
      if (!is_list) parts = {line};
      for (const std::string_view part : parts) {
        if (!part.empty()) found.push_back(trimmed(part));
      }
    }
    return found;
  }

  void read_arrow(const DotGraph::Arrow& arrow) {
    if (is_pointer_[arrow.target]) throw input_.error(arrow.where, tr("this arrow leads to no state"));
    if (is_pointer_[arrow.source]) {
      machine_.add_start({names_[arrow.target], arrow.where});
      return;
    }
    const std::string label = label_of(arrow);
    if (label.empty() && value_of(arrow.attributes, "style").starts_with("invis")) return;
    if (label.empty())
      throw input_.error(arrow.where, tr("this arrow has no label"),
                         tr("write label=\"ε\" for the empty word"));
    const std::string_view where = arrow.attributes.at("label").where;
    const Token source(names_[arrow.source], where);
    const Token target(names_[arrow.target], where);
    for (const std::string_view piece : pieces(label)) {
      const std::size_t slash =
          machine_.kind() == Kind::kMealy ? output_slash(piece) : std::string_view::npos;
      if (slash == std::string_view::npos) {
        machine_.add_move(source, {piece, where}, target);
        continue;
      }
      const std::vector<std::string_view> inputs = text::split_outside(piece.substr(0, slash), ",");
      const bool is_list = std::find(inputs.begin(), inputs.end(), "") == inputs.end();
      for (const std::string_view read : is_list ? inputs : std::vector{trimmed(piece.substr(0, slash))}) {
        machine_.add_mealy_move(source, {read, where}, {trimmed(piece.substr(slash + 1)), where}, target);
      }
    }
  }

  const Input& input_;
  DotGraph graph_;
  MachineDraft machine_;
  bool is_ours_ = false;  ///< the graph says its kind
  std::vector<bool> is_pointer_;
  std::vector<std::string> names_;
};

}  // namespace
}  // namespace exchange

Object read_dot(const Input& input) { return exchange::DotReader(input).read(); }

}  // namespace af
