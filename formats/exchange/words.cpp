#include "formats/all.hpp"

namespace af {

const Format kWordsFormat{.name = "words", .extensions = ""};

}  // namespace af
