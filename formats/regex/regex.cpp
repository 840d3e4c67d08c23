#include "formats/all.hpp"

namespace af {

const Format kRegexFormat{.name = "regex", .extensions = ".re"};

}  // namespace af
