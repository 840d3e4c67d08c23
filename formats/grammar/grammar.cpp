#include "formats/all.hpp"

namespace af {

const Format kGrammarFormat{.name = "grammar", .extensions = ".gr .cfg"};

}  // namespace af
