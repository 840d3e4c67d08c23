#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "libauto/finite/minimize.hpp"
#include "libauto/finite/product.hpp"
#include "tools/cli/tool.hpp"
#include "tools/cli/words.hpp"

// afrun, afstat, afcmp, afwords, dfaprod, dfamin and af2re take objects of many kinds. Their mains read the
// options and the objects, and call the commands of the family that the object belongs to.
namespace af::cli {

struct RunRequest {
  const WordList& words;
  bool trace = false;
  bool tree = false;
};

struct StatRequest {
  std::optional<std::string> pump;      ///< a word, as typed
  bool classes = false;                 ///< Myhill–Nerode classes; distinguishability numbers
  bool closures = false;                ///< ε-closures
  bool matrix = false;                  ///< the transition matrix
  std::optional<std::string> transfer;  ///< "p,q": a shortest input from one state to another
};

/// One line, or one table, of afstat's answer.
struct Fact {
  std::string key;  ///< in JSON
  Message label;    ///< in text
  Value value;
  std::string remark = {};                    ///< in text, after the value: the reason or the witness
  std::optional<Document::Table> table = {};  ///< in text, in place of the value
};

enum class Comparison { kEqual, kSubset, kDisjoint, kIsomorphic };

struct CompareRequest {
  Comparison relation = Comparison::kEqual;
  std::optional<std::uint64_t> max_length;
  std::string seed;
};

/// afcmp's answer.
struct CompareAnswer {
  std::optional<bool> holds;
  std::optional<Spelling> witness = {};
  std::optional<int> accepted_by = {};
  std::vector<std::string> lines = {};  ///< the text; if empty, afcmp words it from the three above
  Value::Map more = {};                 ///< further JSON keys
};

struct WordsRequest {
  std::optional<std::uint64_t> max_length;
  std::optional<std::uint64_t> first;
  bool count = false;
  std::optional<std::uint64_t> sample;
  std::string seed;
  bool rejected = false;
};

struct ExpressionRequest {
  std::string method;
  std::vector<std::string> order;
};

/// What a family cannot do is null, and the tool then names the one that can.
/// With several operands, the family asked is that of the least regular one; it refuses what it cannot mix.
struct Commands {
  Exit (*run)(Tool&, Loaded, const RunRequest&) = nullptr;
  std::vector<Fact> (*facts)(Tool&, const Loaded&, const StatRequest&) = nullptr;
  CompareAnswer (*compare)(Tool&, Loaded, Loaded, const CompareRequest&) = nullptr;
  Exit (*words)(Tool&, Loaded, const WordsRequest&) = nullptr;
  Object (*product)(Tool&, std::vector<Loaded>, const ProductOptions&) = nullptr;
  Object (*minimize)(Tool&, Loaded, const MinimizeOptions&) = nullptr;
  /// Writes the expression itself, since a weighted one is no `Object`.
  void (*expression)(Tool&, Loaded, const ExpressionRequest&) = nullptr;
};

extern const Commands kRegularCommands;
extern const Commands kGrammarCommands;
extern const Commands kPushdownCommands;
extern const Commands kTuringCommands;
extern const Commands kTransducerCommands;
extern const Commands kBuchiCommands;
extern const Commands kWeightedCommands;
extern const Commands kAlgebraCommands;

/// The commands for an object's kind. With `as_language`, a regular grammar counts as regular.
const Commands& commands_for(const Object& object, bool as_language);
/// The first of the operands that is not regular (Büchi, weighted and output machines before the rest).
const Loaded& least_regular(const std::vector<Loaded>& operands);
/// "this is a Turing machine, but `needed` is needed", about that file.
Error wrong_kind(const Loaded& loaded, Message needed);

}  // namespace af::cli
