#include "formats/exchange/dot_graph.hpp"

#include <utility>

#include "formats/exchange/dot.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace exchange {
namespace {

/// Without the white space and comments at its beginning.
std::string_view after_comments(std::string_view text) {
  for (;;) {
    std::size_t size = 0;
    if (text.starts_with("//") || text.starts_with('#')) {
      size = text.find('\n');
    } else if (text.starts_with("/*")) {
      size = std::min(text.find("*/", 2), text.size()) + 2;
    } else if (text.starts_with("\u00A0")) {
      size = 2;
    } else if (!text.empty() && text::is_blank(text.front())) {
      size = 1;
    } else {
      return text;
    }
    text.remove_prefix(std::min(size, text.size()));
  }
}

std::size_t word_size(std::string_view text) {
  std::size_t size =
      text.size() > 1 && text.front() == '-' && (text::is_digit(text[1]) || text[1] == '.') ? 1 : 0;
  while (size < text.size() && (text::is_name_byte(text[size]) || text[size] == '_' || text[size] == '.') &&
         !text.substr(size).starts_with("\u00A0")) {
    ++size;
  }
  return size;
}

/// Removes `word`, in any case, from the beginning of `text`, if it stands there.
bool take_keyword(std::string_view& text, std::string_view word) {
  if (word_size(text) != word.size() || ascii_lower(text.substr(0, word.size())) != word) return false;
  text = after_comments(text.substr(word.size()));
  return true;
}

/// Recursive descent, as deep as subgraphs are nested.
class DotParser {
 public:
  explicit DotParser(const Input& input) : input_(input), rest_(after_comments(input.text())) {}

  DotGraph parse() {
    take_keyword(rest_, "strict");
    graph_.where = rest_.substr(0, word_size(rest_));
    if (!take_keyword(rest_, "digraph")) {
      throw input_.error(graph_.where, tr("a machine is drawn as a 'digraph', with arrows"));
    }
    if (!rest_.starts_with('{')) identifier();
    block({}, 0);
    if (!rest_.empty()) throw input_.error(first_character(rest_), tr("a file holds one automaton"));
    return std::move(graph_);
  }

 private:
  struct Defaults {
    DotAttributes node;
    DotAttributes edge;
  };
  using Nodes = std::vector<std::uint32_t>;

  bool take(std::string_view sign) {
    if (!rest_.starts_with(sign)) return false;
    rest_ = after_comments(rest_.substr(sign.size()));
    return true;
  }

  void expect(std::string_view sign) {
    if (!take(sign)) throw input_.error(first_character(rest_), tr("'{}' is expected here", sign));
  }

  /// The size of the `"…"` at the beginning; its text is added to `text`.
  std::size_t quoted(std::string& text) const {
    const std::size_t quote = first_character(rest_).size();
    for (std::size_t at = quote; at < rest_.size(); ++at) {
      if (rest_.substr(at).starts_with(quote == 1 ? "\"" : "”")) return at + quote;
      const char next = at + 1 < rest_.size() ? rest_[at + 1] : ' ';
      if (rest_[at] != '\\' || (next != '"' && next != '\n')) text += rest_[at];
      if (rest_[at] == '\\' && ++at < rest_.size() && next != '\n') text += next;
    }
    throw input_.error(first_character(rest_), tr("a quoted text is not closed"));
  }

  std::size_t html_size() const {
    std::size_t depth = 0;
    for (std::size_t at = 0; at < rest_.size(); ++at) {
      if (rest_[at] == '<') ++depth;
      if (rest_[at] == '>' && --depth == 0) return at + 1;
    }
    throw input_.error(rest_.substr(0, 1), tr("this '{}' is not closed", "<"));
  }

  DotText identifier() {
    DotText id;
    std::size_t size = 0;
    if (rest_.starts_with('"') || rest_.starts_with("“")) {
      size = quoted(id.text);
    } else if (rest_.starts_with('<')) {
      size = html_size();
      id.text = rest_.substr(1, size - 2);
      id.is_html = true;
    } else {
      size = word_size(rest_);
      id.text = rest_.substr(0, size);
    }
    if (size == 0 && rest_.empty()) throw input_.error(rest_, tr("'{}' is expected here", "}"));
    if (size == 0)
      throw input_.error(first_character(rest_), tr("a name is expected here"), tr("put it in quotes"));
    id.where = rest_.substr(0, size);
    take(id.where);
    while (take("+") && rest_.starts_with('"')) take(rest_.substr(0, quoted(id.text)));
    return id;
  }

  static void keep(DotAttributes& attributes, const std::string& key, DotText value) {
    for (const char* wanted : {"label", "shape", "peripheries", "style", "kind", "alphabet", "outputs"}) {
      if (key != wanted) continue;
      attributes[key] = std::move(value);
      return;
    }
  }

  void attribute_lists(DotAttributes& attributes) {
    while (take("[")) {
      while (!take("]")) {
        const DotText key = identifier();
        if (take("=")) keep(attributes, key.text, identifier());
        if (!take(",")) take(";");
      }
    }
  }

  const DotAttributes& counted(const DotAttributes& attributes) {
    repeated_ += sizeof(DotGraph::Arrow);
    for (const auto& attribute : attributes) repeated_ += 2 * sizeof attribute + attribute.second.text.size();
    if (repeated_ > DotGraph::kMostRepeated)
      throw input_.error(first_character(rest_), tr("this graph is too large to read"));
    return attributes;
  }

  std::uint32_t node(const DotText& id, const Defaults& defaults) {
    const std::uint32_t index = graph_.ids.intern(id.text);
    if (index == graph_.nodes.size()) graph_.nodes.push_back({id.where, counted(defaults.node)});
    while (take(":")) identifier();  // a port
    return index;
  }

  bool at_subgraph() {
    if (!take_keyword(rest_, "subgraph")) return rest_.starts_with('{');
    if (!rest_.starts_with('{')) identifier();
    return true;
  }

  /// `a` or `a, b`, of which `first` is read.
  Nodes node_list(const DotText& first, const Defaults& defaults) {
    Nodes nodes{node(first, defaults)};
    while (take(",")) nodes.push_back(node(identifier(), defaults));
    return nodes;
  }

  /// The nodes that it mentions.
  Nodes block(Defaults defaults, std::size_t depth) {
    if (depth > DotGraph::kMostDepth) {
      throw input_.error(first_character(rest_),
                         tr("subgraphs are nested more than {} deep", DotGraph::kMostDepth));
    }
    counted(defaults.node);
    counted(defaults.edge);
    expect("{");
    Nodes mentioned;
    DotAttributes ignored;
    DotAttributes& own = depth == 0 ? graph_.attributes : ignored;
    while (!take("}")) {
      if (take(";")) continue;
      if (take_keyword(rest_, "node")) {
        attribute_lists(defaults.node);
      } else if (take_keyword(rest_, "edge")) {
        attribute_lists(defaults.edge);
      } else if (take_keyword(rest_, "graph")) {
        attribute_lists(own);
      } else if (at_subgraph()) {
        statement(block(defaults, depth + 1), defaults, depth, mentioned);
      } else if (const DotText id = identifier(); take("=")) {
        keep(own, id.text, identifier());
      } else {
        statement(node_list(id, defaults), defaults, depth, mentioned);
      }
    }
    return mentioned;
  }

  /// The rest of `a [attributes]` or `a -> b -> c [attributes]`.
  void statement(Nodes first, const Defaults& defaults, std::size_t depth, Nodes& mentioned) {
    std::vector<std::pair<Nodes, std::string_view>> ends{{std::move(first), ""}};
    for (std::string_view arrow = rest_.substr(0, 2); take("->"); arrow = rest_.substr(0, 2)) {
      ends.emplace_back(at_subgraph() ? block(defaults, depth + 1) : node_list(identifier(), defaults),
                        arrow);
    }
    DotAttributes attributes = ends.size() > 1 ? counted(defaults.edge) : DotAttributes();
    attribute_lists(attributes);
    for (std::size_t at = 0; at < ends.size(); ++at) {
      for (const std::uint32_t target : ends[at].first) {
        mentioned.push_back(target);
        if (ends.size() == 1) {
          for (const auto& attribute : counted(attributes))
            graph_.nodes[target].attributes[attribute.first] = attribute.second;
        }
        if (at == 0) continue;
        for (const std::uint32_t source : ends[at - 1].first) {
          graph_.arrows.push_back({source, target, ends[at].second, counted(attributes)});
        }
      }
    }
  }

  const Input& input_;
  std::string_view rest_;
  DotGraph graph_;
  std::size_t repeated_ = 0;
};

}  // namespace

DotGraph parse_dot(const Input& input) { return DotParser(input).parse(); }

}  // namespace exchange

bool recognizes_dot(std::string_view head) {
  head = exchange::after_comments(head);
  exchange::take_keyword(head, "strict");
  if (!exchange::take_keyword(head, "digraph") && !exchange::take_keyword(head, "graph")) return false;
  return head.starts_with('"') || head.starts_with("“") ||
         exchange::after_comments(head.substr(exchange::word_size(head))).starts_with('{');
}

}  // namespace af
