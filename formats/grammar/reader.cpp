// Reading goes from the sure to the doubtful: the lines, the declarations, the left sides, the right sides.

#include <algorithm>
#include <utility>

#include "formats/grammar/doubts.hpp"
#include "formats/grammar/grammar.hpp"
#include "formats/grammar/remarks.hpp"
#include "formats/grammar/side_reader.hpp"
#include "formats/text/lexing.hpp"
#include "libauto/core/text.hpp"
#include "libauto/grammar/analysis.hpp"
#include "libauto/grammar/form_index.hpp"

namespace af::grammar_text {
namespace {

using Role = Vocabulary::Role;

std::vector<CutRule> cut_rules(const Layout& layout) {
  const auto side_of = [&](std::string_view text) {
    Side side{text, pieces_of(text, layout.wrappers)};
    side.has_blanks = std::ranges::any_of(side.pieces, &Piece::after_blank);
    return side;
  };
  std::vector<CutRule> rules;
  rules.reserve(layout.rules.size());
  for (const TypedRule& typed : layout.rules) {
    rules.push_back({side_of(typed.left), {}});
    for (const std::string_view right : typed.alternatives) rules.back().rights.push_back(side_of(right));
  }
  return rules;
}

/// Its forms hold entries of the vocabulary until `number_symbols`.
class GrammarBuilder {
 public:
  explicit GrammarBuilder(const Input& input)
      : plain_(input),
        layout_(read_layout(plain_)),
        rules_(cut_rules(layout_)),
        vocabulary_(plain_, layout_),
        doubts_(rules_, plain_, vocabulary_) {}

  Grammar build() && {
    if (rules_.empty() && !layout_.start) {
      throw Error(tr("there is no rule here"), tr("a rule is written with an arrow: 'A -> a B | b'"));
    }
    name_left_sides(rules_, layout_.start.has_value(), plain_, vocabulary_);
    vocabulary_.add_subscript_spellings();
    SideReader reader(rules_, plain_, vocabulary_);
    for (const CutRule& rule : rules_) lefts_.push_back(left_form(rule.left, reader));
    for (std::size_t index = 0; index < rules_.size(); ++index)
      add_rules(lefts_[index], rules_[index], reader);
    reader.warn_of_split_words();
    doubts_.conclude(layout_.skipped);
    choose_start();
    number_symbols();
    warn_of_strangers();
    warn_of_idle_s();
    return std::move(grammar_);
  }

 private:
  Form form_of(const std::vector<std::uint32_t>& entries) {
    Form form;
    form.reserve(entries.size());
    for (const std::uint32_t entry : entries) {
      if (entry == Vocabulary::kEmptyWord) continue;
      vocabulary_[entry].is_used = true;
      form.push_back({vocabulary_[entry].role == Role::kTerminal, entry});
    }
    return form;
  }

  Form left_form(const Side& side, SideReader& reader) {
    Form form = form_of(reader.read_left(side));
    const bool reads_as_words = side.has_blanks && side.pieces[0].kind == Piece::Kind::kText &&
                                text::is_prose(side.text) && !layout_.terminals &&
                                std::ranges::any_of(form, &GrammarSymbol::is_terminal);
    const bool has_caption =
        lefts_.empty() && form.size() > 1 && !layout_.nonterminals && begins_sentence(side.text);
    if (reads_as_words || has_caption || std::ranges::all_of(form, &GrammarSymbol::is_terminal)) {
      throw plain_.error(side.text, tr("this is no left side of a rule"),
                         tr("a left side needs a nonterminal; a name with blanks is written '<like this>'"));
    }
    for (const GrammarSymbol symbol : form) vocabulary_[symbol.index].is_on_a_left_side = true;
    return form;
  }

  void add_rules(const Form& left, const CutRule& rule, SideReader& reader) {
    for (const Side& right : rule.rights) {
      if (vocabulary_.spells_no_rule(right.text)) continue;
      const std::string_view where = right.text.empty() ? rule.left.text : right.text;
      const std::vector<std::uint32_t> entries = reader.read_right(right);
      doubts_.look_at(left[0].index, right, entries);
      Rule read{left, form_of(entries), plain_.input.source.span_of(plain_.source_of(where))};
      if (seen_rules_.intern(read).is_new) grammar_.rules.push_back(std::move(read));
    }
  }

  void choose_start() {
    if (layout_.start) {
      grammar_.start = vocabulary_.nonterminal(*layout_.start);
      return;
    }
    const auto single = std::ranges::find(lefts_, 1U, &Form::size);
    const Form& left = single == lefts_.end() ? lefts_.front() : *single;
    grammar_.start = std::ranges::find(left, false, &GrammarSymbol::is_terminal)->index;
    if (single != lefts_.begin()) {
      plain_.warn(rules_.front().left.text,
                  tr("the first left side is several symbols, so '{}' is taken as the start",
                     vocabulary_[grammar_.start].name),
                  tr("a line 'start: {}' says so", vocabulary_[grammar_.start].name));
    }
  }

  void number_symbols() {
    std::vector<std::uint32_t> number(vocabulary_.size(), kNone);
    std::vector<std::uint32_t> undeclared;
    const auto add_terminal = [&](std::uint32_t entry) {
      number[entry] = grammar_.alphabet.intern(vocabulary_[entry].name);
    };
    for (std::uint32_t entry = 0; entry < vocabulary_.size(); ++entry) {
      if (vocabulary_[entry].role != Role::kTerminal) continue;
      if (vocabulary_[entry].is_declared) {
        add_terminal(entry);
      } else if (vocabulary_[entry].is_used) {
        undeclared.push_back(entry);
      }
    }
    std::ranges::stable_sort(
        undeclared, {}, [&](std::uint32_t entry) -> const std::string& { return vocabulary_[entry].name; });
    std::ranges::for_each(undeclared, add_terminal);

    const auto add_nonterminal = [&](std::uint32_t entry) {
      if (vocabulary_[entry].role != Role::kNonterminal || number[entry] != kNone) return;
      std::string name = vocabulary_[entry].name;
      // Only a name in quotes may be that of a terminal too.
      const bool is_literal = vocabulary_[entry].first_seen.starts_with("<\"");
      while (!is_literal &&
             (grammar_.alphabet.contains(name) || plain_.input.options.alphabet.contains(name)))
        name.insert(0, 1, '<').push_back('>');
      number[entry] = grammar_.nonterminals.add_fresh(name);
    };
    for (std::uint32_t entry = 0; entry < vocabulary_.size(); ++entry) {
      if (vocabulary_[entry].is_declared) add_nonterminal(entry);
    }
    add_nonterminal(grammar_.start);
    grammar_.start = number[grammar_.start];
    for (const Form& left : lefts_) {
      for (const GrammarSymbol symbol : left) add_nonterminal(symbol.index);
    }
    for (Rule& rule : grammar_.rules) {
      for (Form* side : {&rule.left, &rule.right}) {
        for (GrammarSymbol& symbol : *side) {
          add_nonterminal(symbol.index);
          symbol.index = number[symbol.index];
        }
      }
    }
  }

  void warn_of_strangers() {
    Names with_rules;
    for (std::uint32_t index = 0; index < vocabulary_.size() && plain_.input.wants_warnings(); ++index) {
      const Vocabulary::Entry& entry = vocabulary_[index];
      if (entry.is_declared) continue;
      if (entry.role == Role::kTerminal && entry.is_used && layout_.terminals) {
        plain_.warn(entry.first_seen, tr("'{}' is not among the declared terminals", shortened(entry.name)));
      }
      if (entry.role != Role::kNonterminal || entry.is_on_a_left_side || rules_.empty()) continue;
      if (with_rules.empty()) with_rules = names_with_rules();
      const std::string nearest = character_count(entry.name) > 1 ? nearest_name(entry.name, with_rules) : "";
      plain_.warn(entry.first_seen, tr("the nonterminal '{}' has no rules", shortened(entry.name)),
                  nearest.empty() ? tr("put quotes around it if it is a terminal") : did_you_mean(nearest));
    }
  }

  /// Rules are not always typed from the start symbol on.
  void warn_of_idle_s() const {
    const std::uint32_t s = grammar_.nonterminals.find("S");
    const auto rule = std::ranges::find(rules_, "S", [](const CutRule& each) { return each.left.text; });
    if (layout_.start || s == kNone || s == grammar_.start || rule == rules_.end()) return;
    if (!is_context_free(grammar_) || reachable(grammar_)[s]) return;
    const std::string start = grammar_.nonterminals[grammar_.start];
    plain_.warn(rule->left.text,
                tr("the start is '{}', the first left side, and it never leads to 'S'", start),
                tr("a line 'start: S' or 'start: {}' says which is meant", start));
  }

  Names names_with_rules() const {
    Names names;
    for (const Form& left : lefts_) names.intern(vocabulary_[left[0].index].name);
    return names;
  }

  text::PlainInput plain_;
  Layout layout_;
  std::vector<CutRule> rules_;
  Vocabulary vocabulary_;
  Doubts doubts_;
  std::vector<Form> lefts_;
  FormIndex seen_rules_;
  Grammar grammar_;
};

}  // namespace

Grammar read_grammar(const Input& input) { return GrammarBuilder(input).build(); }

}  // namespace af::grammar_text
