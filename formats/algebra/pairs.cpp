// A relation as a course writes it: `R = {(1, b), (3, d)}`, perhaps with its sets, as in `A = {1, 3}` and
// `⊆ A × B`; or just its pairs.
#include <algorithm>
#include <utility>

#include "formats/all.hpp"
#include "formats/text/lexing.hpp"
#include "formats/text/markup.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace {

constexpr std::size_t kNoPlace = std::string_view::npos;

/// The two parts of `(a, b)`; none of anything else.
std::vector<std::string_view> parts_of_pair(std::string_view item) {
  std::vector<std::string_view> parts = text::split_outside(text::inside(item, '(').value_or(""), ",");
  if (parts.size() != 2 || parts[0].empty() || parts[1].empty()) parts.clear();
  return parts;
}

struct TypedSet {
  std::string_view name;
  std::string_view whole;
  std::vector<std::string_view> items;
  bool is_closed = true;

  bool has_pairs() const { return !items.empty() && !parts_of_pair(items[0]).empty(); }
};

std::vector<std::string_view> items_between(std::string_view list, std::string_view separators) {
  std::vector<std::string_view> items = text::split_outside(list, separators);
  std::erase(items, "");
  return items;
}

/// The sets of a text, and what it says beside them.
class SetPage {
 public:
  explicit SetPage(std::string_view page) {
    page = trimmed(page);
    if (page.starts_with('(')) {
      sets.push_back({"", page, items_between(page, ",; \t\n")});
      return;
    }
    while (!page.empty()) page = take_piece(page);
  }

  std::vector<TypedSet> sets;
  std::vector<std::string_view> product;  ///< the two names of `A × B`
  std::string_view stray;                 ///< the first text that has no place here

 private:
  /// Takes a line, or as far as the end of its first set, and returns what is left.
  std::string_view take_piece(std::string_view page) {
    const std::size_t end = std::min(page.find_first_of("{\n"), page.size());
    std::string_view words = trimmed(page.substr(0, end));
    if (end == page.size() || page[end] == '\n') {
      take_words(words, follows_set_);
      follows_set_ = false;
      return page.substr(std::min(end + 1, page.size()));
    }
    std::string_view name;
    if (words.ends_with('=')) {
      words = trimmed(words.substr(0, words.size() - 1));
      name = words.substr(words.find_last_of(" \t,;") + 1);
      words.remove_suffix(name.size());
    }
    // A key, a row of a table and a move also have sets after them.
    if (name.empty() ? !words.empty() : name.find_first_of("()") != kNoPlace) refuse(page.substr(0, end));
    take_words(words, true);
    const std::size_t size = text::group_size(page.substr(end));
    const std::string_view whole = page.substr(end, size == 0 ? kNoPlace : size);
    sets.push_back(
        {name, whole, items_between(whole.substr(1, size == 0 ? kNoPlace : size - 2), ",;"), size != 0});
    follows_set_ = true;
    return page.substr(end + whole.size());
  }

  void take_words(std::string_view words, bool is_beside_set) {
    constexpr std::string_view kTimes = "×";
    if (const std::size_t times = words.find(kTimes); times != kNoPlace) {
      const auto before = split_blanks(words.substr(0, times));
      const auto after = split_blanks(words.substr(times + kTimes.size()));
      if (before.empty() || after.empty()) return refuse(words);
      product = {before.back(), after[0].substr(0, after[0].find_first_of(".,;"))};
      for (const std::string_view sign : {"⊆", "⊂"}) {
        if (product[0].starts_with(sign)) product[0].remove_prefix(sign.size());
      }
    } else if (is_beside_set ? words.find_first_of("=>") != kNoPlace || words.find("→") != kNoPlace
                             : !is_remark(words)) {
      refuse(words);
    }
  }

  static bool is_remark(std::string_view line) {
    if (const auto key = text::key_line(line); key && !key->value.empty() && key->key == "kind")
      return key->value == "relation";
    return line.empty() || line.starts_with('#') || text::is_title_or_rule(line) || text::is_prose(line);
  }

  void refuse(std::string_view words) {
    if (stray.empty()) stray = words;
  }

  bool follows_set_ = false;
};

bool recognizes_pairs(std::string_view head) {
  if (head.find('(') == kNoPlace || head.find(',') == kNoPlace) return false;
  const text::Plain plain(head);
  const SetPage page(plain.text());
  if (trimmed(plain.text()).starts_with('(')) {
    const std::vector<std::string_view>& items = page.sets[0].items;
    return items.size() > 1 &&
           std::all_of(items.begin(), items.end(), [](auto item) { return !parts_of_pair(item).empty(); });
  }
  return page.stray.empty() &&
         std::any_of(page.sets.begin(), page.sets.end(), [](const TypedSet& set) { return set.has_pairs(); });
}

class PairsReader {
 public:
  explicit PairsReader(const Input& input) : input_(input), page_(input_.text()) {}

  Relation read() {
    if (!page_.stray.empty()) throw unexpected(page_.stray);
    sort_sets();
    const Names domain = elements_of(first_);
    const Names codomain = elements_of(second_);
    relation_.elements = merged(domain, codomain);
    if (domain.size() < relation_.elements.size()) relation_.domain = translation(domain, relation_.elements);
    if (codomain.size() < relation_.elements.size())
      relation_.codomain = translation(codomain, relation_.elements);
    std::sort(relation_.codomain.begin(), relation_.codomain.end());
    for (const std::string_view item : pairs_->items) {
      const std::vector<std::string_view> parts = parts_of_pair(item);
      if (parts.empty()) throw unexpected(item);
      const std::uint32_t from = element(parts[0], first_, domain);
      relation_.pairs.emplace_back(from, element(parts[1], second_, codomain));
    }
    std::sort(relation_.pairs.begin(), relation_.pairs.end());
    relation_.pairs.erase(std::unique(relation_.pairs.begin(), relation_.pairs.end()), relation_.pairs.end());
    return std::move(relation_);
  }

 private:
  Error unexpected(std::string_view where) const {
    return input_.error(where, tr("a pair is expected here"),
                        tr("write the relation as R = {{(a, b), (b, c)}}"));
  }

  void sort_sets() {
    std::vector<const TypedSet*> plain;
    for (const TypedSet& set : page_.sets) {
      if (!set.is_closed) throw input_.error(set.whole.substr(0, 1), tr("this set is not closed"));
      if (!set.has_pairs()) {
        plain.push_back(&set);
      } else if (std::exchange(pairs_, &set) != nullptr) {
        throw input_.error(set.whole, tr("this is a second relation"), tr("a file holds one"));
      }
    }
    if (pairs_ == nullptr) throw unexpected(input_.text().substr(0, 0));
    if (plain.empty()) return;
    const auto named = [&](std::string_view name) {
      const auto found =
          std::find_if(plain.begin(), plain.end(), [&](auto set) { return set->name == name; });
      if (found == plain.end()) throw input_.error(name, tr("there is no set '{}'", name));
      return *found;
    };
    if (page_.product.empty() && plain.size() > 2)
      throw input_.error(plain[2]->whole, tr("a relation has two sets at most"),
                         tr("name them, as in R ⊆ A × B"));
    first_ = page_.product.empty() ? plain.front() : named(page_.product[0]);
    second_ = page_.product.empty() ? plain.back() : named(page_.product[1]);
  }

  /// `{0,1}` and `{0, 1}` are one element.
  static std::string name_of(std::string_view typed) {
    if (text::is_quoted(typed)) return text::unquoted(typed);
    std::string name = text::without_subscripts(typed);
    if (text::group_size(name) == name.size()) std::erase_if(name, text::is_blank);
    return name;
  }

  Names elements_of(const TypedSet* set) const {
    Names names;
    if (set == nullptr) return names;
    const std::vector<std::string_view>& items = set->items;
    for (std::size_t at = 0; at < items.size(); ++at) {
      if (!text::is_ellipsis(items[at])) {
        names.intern(name_of(items[at]));
        continue;
      }
      const auto between = at == 0 || at + 1 == items.size()
                               ? std::nullopt
                               : text::names_between(name_of(items[at - 1]), name_of(items[at + 1]));
      if (!between) throw input_.error(items[at], tr("an element is missing here"));
      for (const std::string& name : *between) names.intern(name);
    }
    return names;
  }

  std::uint32_t element(std::string_view typed, const TypedSet* set, const Names& members) {
    const std::string name = name_of(typed);
    if (name.empty()) throw input_.error(typed, tr("an element is missing here"));
    if (set != nullptr && !members.contains(name)) {
      throw input_.error(typed, tr("'{}' is not in '{}'", shortened(name),
                                   shortened(set->name.empty() ? set->whole : set->name)));
    }
    return relation_.elements.intern(name);
  }

  const text::PlainInput input_;
  const SetPage page_;
  const TypedSet* pairs_ = nullptr;
  const TypedSet* first_ = nullptr;
  const TypedSet* second_ = nullptr;
  Relation relation_;
};

Object read_pairs(const Input& input) { return PairsReader(input).read(); }

}  // namespace

const Format kPairsFormat{.name = "pairs", .recognizes = recognizes_pairs, .read = read_pairs};

}  // namespace af
