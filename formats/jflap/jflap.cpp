#include "formats/all.hpp"
#include "formats/jflap/file.hpp"
#include "formats/regex/expression.hpp"
#include "libauto/core/text.hpp"

namespace af {
namespace jflap {
namespace {

Form read_form(const File& file, Token side, Grammar& grammar) {
  Form form;
  const Token tidy = file.tidied(side);
  const bool forgives = file.labels == Labels::kDefault && tidy.text.size() > 1;
  if (forgives && tidy.text.find(' ') != std::string_view::npos) {
    file.input.warn(side.where, tr("the blanks in '{}' are ignored", shortened(tidy.text)),
                    tr("'--labels jflap' reads it as JFLAP does"));
  }
  if (forgives && tidy.text.find('|') != std::string_view::npos) {
    file.input.warn(side.where, tr("JFLAP takes '|' for a terminal, and so it is read here"),
                    tr("give each alternative a rule of its own"));
  }
  for (const std::string_view character : characters(tidy.text)) {
    if (forgives && character == " ") continue;
    form.push_back(is_capital(character)
                       ? GrammarSymbol::nonterminal(grammar.nonterminals.intern(file.work_name(character)))
                       : GrammarSymbol::terminal(grammar.alphabet.intern(character)));
  }
  return form;
}

Grammar read_grammar(const File& file) {
  Grammar grammar;
  for (const Token& name : file.listed("input")) grammar.alphabet.intern(name.text);
  for (const Token& name : file.listed("work")) grammar.nonterminals.intern(name.text);
  for (const Element& production : file.root.children) {
    if (production.name != "production") continue;
    const Token left = production.text_of("left");
    Rule rule{read_form(file, left, grammar), read_form(file, production.text_of("right"), grammar),
              file.input.source.span_of(left.where)};
    if (rule.left.empty() && rule.right.empty()) continue;
    if (rule.left.empty()) throw file.input.error(left.where, tr("this rule has no left side"));
    if (grammar.rules.empty()) {
      if (rule.left.size() > 1 || rule.left.front().is_terminal) {
        throw file.input.error(left.where,
                               tr("the first left side is the start symbol, so it must be one capital"));
      }
      grammar.start = rule.left.front().index;
    }
    grammar.rules.push_back(std::move(rule));
  }
  if (grammar.rules.empty()) throw file.input.error(file.root.where, tr("this grammar has no rules"));
  return grammar;
}

Regex read_expression(const File& file) {
  const Token expression = file.root.text_of("expression");
  if (trimmed(expression.text).empty())
    throw file.input.error(expression.where, tr("this file has no expression"));
  RegexReading reading{.jflap = true, .where = expression.where};
  for (const Token& name : file.listed("input")) reading.alphabet.intern(name.text);
  return parse_regex(file.input, expression.text == expression.where ? expression.where : expression.text,
                     reading);
}

Object read_jff(const Input& input) {
  const Element root = parse_xml(input);
  if (root.name != "structure" || root.child("type") == nullptr) {
    throw input.error(root.where, tr("this XML file is not one of JFLAP 4 to 7"),
                      root.name == "structure" ? tr("save it again from JFLAP 7") : "");
  }
  const File file(input, root);
  const Token type = root.text_of("type");
  const std::string_view name = trimmed(type.text);
  if (name == "fa") return read_automaton(file, Kind::kNfa);
  if (name == "pda") return read_automaton(file, Kind::kPda);
  if (name == "mealy") return read_automaton(file, Kind::kMealy);
  if (name == "moore") return read_automaton(file, Kind::kMoore);
  if (name == "turing" || name == "turingbb") return read_turing_machine(file);
  if (name == "grammar") return read_grammar(file);
  if (name == "re") return read_expression(file);
  throw input.error(type.where,
                    name == "lsystem" ? tr("this is an L-system, which aftools does not read")
                                      : tr("JFLAP files of type '{}' are not read", shortened(name)),
                    tr("the types that are read are {}", "fa, re, grammar, pda, turing, mealy, moore"));
}

bool is_xml(std::string_view head) {
  head = trimmed(head);
  const bool is_rule = head.find("->") != std::string_view::npos ||
                       head.find("→") != std::string_view::npos || head.find(":=") != std::string_view::npos;
  return head.starts_with("<?xml") || head.starts_with("<!DOCTYPE structure") ||
         (head.starts_with("<structure") && (head.find("<type>") != std::string_view::npos || !is_rule)) ||
         (head.starts_with("<!--") && head.find("<structure") != std::string_view::npos);
}

}  // namespace
}  // namespace jflap

const Format kJffFormat{.name = "jff",
                        .extensions = ".jff",
                        .recognizes = jflap::is_xml,
                        .read = jflap::read_jff,
                        .write = jflap::write_jff};

}  // namespace af
