#include <algorithm>
#include <map>
#include <sstream>
#include <utility>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include "formats/yaml/node.hpp"
#include "formats/yaml/prepare.hpp"
#include "libauto/core/text.hpp"

namespace af::yaml {
namespace {

Error too_deep(const Input& input, std::string_view where) {
  return input.error(where, tr("lists and mappings are nested more than {} deep", kMostDepth));
}

/// Turns yaml-cpp's events into nodes. Its own nodes would cost ten times the memory.
class TreeBuilder final : public YAML::EventHandler {
 public:
  TreeBuilder(const Input& input, std::string_view text, const PreparedText& prepared)
      : input_(input), text_(text), prepared_(prepared) {}

  Node root;

  std::string_view rest_at(const YAML::Mark& mark) const {
    return text_.substr(std::min(prepared_.original_offset(std::max(mark.pos, 0)), text_.size()));
  }
  /// Where the innermost bracket or brace that is not closed yet stands.
  std::string_view open_bracket() const {
    const std::string_view where = open_.empty() ? "" : open_.back().node.where;
    return where == "[" || where == "{" ? where : "";
  }

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {}

  /// Both for `null` and `~`, which are names, and for nothing at all, which has the next token's place.
  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const std::string_view rest = rest_at(mark);
    const std::size_t size = rest.starts_with('~') ? 1 : ascii_lower(rest.substr(0, 4)) == "null" ? 4 : 0;
    const std::string_view after = rest.substr(size, 64);
    const std::size_t next = after.find_first_not_of(" \t");
    const char follower = next == std::string_view::npos ? '\n' : after[next];
    const bool stands_alone = std::string_view("\n,]}#").find(follower) != std::string_view::npos;
    const bool is_value = !open_.empty() && open_.back().has_key;
    const bool is_key = !open_.empty() && open_.back().node.is_map() && !is_value;
    const bool repeats_key = is_value && open_.back().node.entries.back().key.where.data() == rest.data();
    Node node;
    node.where = first_character(rest);
    if (size > 0 && (is_key || stands_alone) && !repeats_key) {
      node.type = Node::Type::kScalar;
      node.where = rest.substr(0, size);
      node.text = node.where;
    } else if (is_value) {
      node.where = open_.back().node.entries.back().key.where;
      check_not_commented_out(node.where);
    }
    add(std::move(node), anchor, {16, 0});
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    const std::string_view rest = rest_at(mark);
    check_tag(tag, rest);
    Node node;
    node.type = Node::Type::kScalar;
    node.quoted = tag != "?";
    node.text = value;
    const std::size_t quoted = node.quoted ? quoted_size(rest) : 0;
    if (quoted > 0) {
      node.where = rest.substr(0, quoted);
    } else {
      node.where =
          !node.quoted && rest.starts_with(value) ? rest.substr(0, value.size()) : first_character(rest);
    }
    add(std::move(node), anchor, {16 + value.size(), 0});
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const std::string_view where = first_character(rest_at(mark));
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end()) throw input_.error(where, tr("this alias stands inside what it repeats"));
    const Size size = found->second.second;
    if (open_.size() + size.depth > kMostDepth) throw too_deep(input_, where);
    count_copy(size, where);
    add(Node(found->second.first), YAML::NullAnchor, size);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    open(Node::Type::kList, mark, tag, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    open(Node::Type::kMap, mark, tag, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override {
    check_distinct_keys(open_.back().node);
    close();
  }

 private:
  struct Size {
    std::size_t weight;
    std::size_t depth;
  };
  struct Open {
    Node node;
    YAML::anchor_t anchor = YAML::NullAnchor;
    Size size = {16, 1};
    bool has_key = false;
  };

  void open(Node::Type type, const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor) {
    const std::string_view rest = rest_at(mark);
    check_tag(tag, rest);
    if (open_.size() == kMostDepth) throw too_deep(input_, first_character(rest));
    Open& opened = open_.emplace_back();
    opened.node.type = type;
    opened.node.where = first_character(rest);
    opened.anchor = anchor;
  }

  void close() {
    Open closed = std::move(open_.back());
    open_.pop_back();
    add(std::move(closed.node), closed.anchor, closed.size);
  }

  void add(Node node, YAML::anchor_t anchor, Size size) {
    if (++nodes_ > kMostNodes)
      throw input_.error(node.where, tr("this file has more than {} values", kMostNodes));
    if (anchor != YAML::NullAnchor) {
      count_copy(size, node.where);
      anchors_[anchor] = {node, size};
    }
    if (open_.empty()) {
      root = std::move(node);
      return;
    }
    Open& parent = open_.back();
    parent.size = {parent.size.weight + size.weight, std::max(parent.size.depth, size.depth + 1)};
    if (parent.node.is_list()) {
      parent.node.items.push_back(std::move(node));
    } else if (std::exchange(parent.has_key, !parent.has_key)) {
      parent.node.entries.back().value = std::move(node);
    } else {
      parent.node.entries.push_back({std::move(node), {}});
    }
  }

  void count_copy(Size size, std::string_view where) {
    repeated_ += size.weight;
    if (repeated_ > kMostRepeated) throw input_.error(where, tr("the aliases of this file repeat too much"));
  }

  /// A tag would swallow a name such as `!x`.
  void check_tag(const std::string& tag, std::string_view rest) const {
    if (tag.empty() || tag == "?" || tag.starts_with("tag:yaml.org") ||
        (tag == "!" && !rest.starts_with('!')))
      return;
    throw input_.error(first_character(rest), tr("YAML takes text that starts with '!' for a tag"),
                       tr("put it in quotes"));
  }

  /// In `blank: #` the value is meant, not a comment.
  void check_not_commented_out(std::string_view key) const {
    const std::string_view after =
        text_.substr(static_cast<std::size_t>(key.data() - text_.data()) + key.size());
    if (after != ": #" && !after.starts_with(": #\n")) return;
    throw input_.error(after.substr(2, 1), tr("YAML takes '#' for the start of a comment"),
                       tr("put it in quotes"));
  }

  void check_distinct_keys(const Node& map) const {
    std::vector<const Node*> keys;
    for (const Entry& entry : map.entries) {
      if (entry.key.is_scalar()) keys.push_back(&entry.key);
    }
    std::sort(keys.begin(), keys.end(), [](const Node* first, const Node* second) {
      return std::tie(first->text, first) < std::tie(second->text, second);
    });
    const Node* repeated = nullptr;
    for (std::size_t at = 1; at < keys.size(); ++at) {
      if (keys[at]->text == keys[at - 1]->text && (repeated == nullptr || keys[at] < repeated))
        repeated = keys[at];
    }
    if (repeated == nullptr) return;
    throw input_.error(repeated->where, tr("the key '{}' is repeated", shortened(repeated->text)),
                       tr("give it once; several values go in a list, as in [q0, q1]"));
  }

  const Input& input_;
  std::string_view text_;
  const PreparedText& prepared_;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, std::pair<Node, Size>> anchors_;
  std::size_t nodes_ = 0;
  std::size_t repeated_ = 0;
};

/// yaml-cpp's complaints speak of its parser, and in English.
Error syntax_error(const Input& input, const TreeBuilder& builder, const YAML::Exception& cause) {
  namespace said = YAML::ErrorMsg;
  const std::string_view where = first_character(builder.rest_at(cause.mark));
  const std::string_view bracket = builder.open_bracket();
  const std::string& text = cause.msg;
  if (!bracket.empty() &&
      (text == said::END_OF_MAP_FLOW || text == said::END_OF_SEQ_FLOW || text == said::FLOW_END)) {
    return input.error(
        bracket, tr("this '{}' is not closed", bracket),
        tr("look for a missing '{}' or comma, or a name that needs quotes", bracket == "[" ? "]" : "}"));
  }
  if (text == said::EOF_IN_SCALAR || text == said::DOC_IN_SCALAR) {
    return input.error(where, tr("a quoted text is not closed"));
  }
  if (text.find("escape") != std::string::npos || text.find("hex") != std::string::npos ||
      text.find("unicode") != std::string::npos) {
    return input.error(where, tr("this is no escape of YAML"),
                       tr("between double quotes, a backslash is written twice"));
  }
  if (text.find("anchor") != std::string::npos || text.find("alias") != std::string::npos) {
    return input.error(where, tr("YAML takes text that starts with '*' or '&' for an alias"),
                       tr("put it in quotes"));
  }
  return input.error(where, tr("this is not valid YAML"),
                     tr("check the indentation, and put names with punctuation in quotes"));
}

/// yaml-cpp takes some control characters for the end of the text.
void check_characters(const Input& input, std::string_view text) {
  if (text.size() > kMostBytes)
    throw Error(tr("a YAML file in this layout may have at most {} MiB", kMostBytes >> 20));
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (static_cast<unsigned char>(text[at]) >= ' ' || text[at] == '\n' || text[at] == '\t') continue;
    throw input.error(text.substr(at, 1), tr("YAML does not allow this control character"));
  }
}

}  // namespace

Node parse(const Input& input, std::string_view text) {
  check_characters(input, text);
  PreparedText prepared(text);
  if (prepared.too_deep_at != std::string::npos) throw too_deep(input, text.substr(prepared.too_deep_at, 1));
  if (prepared.tab_at != std::string::npos) {
    throw input.error(text.substr(prepared.tab_at, 1), tr("YAML does not allow tabs for indentation"),
                      tr("use blanks"));
  }
  if (prepared.open_quote_at != std::string::npos) {
    throw input.error(text.substr(prepared.open_quote_at, 1), tr("a quoted text is not closed"));
  }
  std::istringstream stream(std::move(prepared.text));
  TreeBuilder builder(input, text, prepared);
  try {
    YAML::Parser parser(stream);
    parser.HandleNextDocument(builder);
    Node root = std::exchange(builder.root, {});
    // A closing `---` is harmless. What yaml-cpp cannot place, it reports as empty documents for ever.
    for (int extra = 0; parser.HandleNextDocument(builder); ++extra) {
      if (builder.root.is_empty() && extra == 0) continue;
      throw input.error(builder.root.where, tr("there is more text after the end of the YAML document"),
                        tr("a file holds one object; check the indentation"));
    }
    return root;
  } catch (const YAML::Exception& cause) {
    throw syntax_error(input, builder, cause);
  }
}

}  // namespace af::yaml
