#include "formats/grammar/grammar.hpp"

#include "formats/all.hpp"

namespace af {
namespace {

Object read_grammar_format(const Input& input) { return grammar_text::read_grammar(input); }

void write_grammar_format(const Object& object, const WriteOptions& options, Sink& out) {
  const auto* grammar = std::get_if<Grammar>(&object);
  if (grammar == nullptr) {
    Error error = cannot_hold("grammar", kind_of(object));
    if (kind_of(object) == Kind::kPda) error.diagnostic.hint = tr("pda2gr turns it into a grammar");
    if (kind_of(object) <= Kind::kEquations) error.diagnostic.hint = tr("af2gr turns it into a grammar");
    throw Error(error);
  }
  out << grammar_text::grammar_as_text(*grammar, options);
}

}  // namespace

const Format kGrammarFormat{.name = "grammar",
                            .extensions = ".gr .cfg",
                            .recognizes = grammar_text::looks_like_grammar,
                            .read = read_grammar_format,
                            .write = write_grammar_format};

}  // namespace af
